import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { manageEventPath } from '@/lib/features/events/paths';
import type { RefundsToDo } from '@/lib/features/takings/outstanding';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { RefundEveryone } from './refund-everyone';

/** On an event's overview, so that nobody has to open Payments to learn of them. */
export function RefundReminders({ slug, refunds }: { slug: string; refunds: RefundsToDo }) {
  const t = useMessages('takings');
  if (!refunds) return null;
  const { currency, holds, unfinished } = refunds;
  return (
    <>
      {unfinished > 0 && (
        <Notice tone="warning">
          <Link href={`${manageEventPath(slug)}/payments`}>
            {t('unfinished', { count: unfinished })}
          </Link>
        </Notice>
      )}
      {holds > 0 && <RefundEveryone slug={slug} currency={currency} amount={holds} />}
    </>
  );
}
