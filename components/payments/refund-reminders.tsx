import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { manageEventPath } from '@/lib/features/events/paths';
import type { RefundsToDo } from '@/lib/features/takings/outstanding';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { EventHeader } from '@/lib/screens/dashboard/dashboard-props';
import { RefundEveryone } from './refund-everyone';

interface Props {
  header: EventHeader;
  refunds: RefundsToDo;
}

/** On an event's overview, so that nobody has to open Payments to learn of them. */
export function RefundReminders({ header: { slug, can }, refunds }: Props) {
  const t = useMessages('takings');
  if (!refunds) return null;
  const { currency, refundable, toRepay } = refunds;
  const unfinished = t('unfinished', { count: toRepay });
  return (
    <>
      {toRepay > 0 && (
        <Notice tone="warning">
          {can.seePayments ? (
            <Link href={`${manageEventPath(slug)}/payments`}>{unfinished}</Link>
          ) : (
            unfinished
          )}
        </Notice>
      )}
      {refundable > 0 && <RefundEveryone slug={slug} currency={currency} amount={refundable} />}
    </>
  );
}
