import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { EventHeader } from '@/lib/screens/dashboard/dashboard-props';

/** Says that an event waits for an administrator's review, or why it was declined. */
export function ReviewNotice({ review }: Pick<EventHeader, 'review'>) {
  const t = useMessages('publishing');
  if (!review || review.state === 'withdrawn') return null;
  return review.state === 'waiting' ? (
    <Notice tone="warning">{t('waiting')}</Notice>
  ) : (
    <Notice tone="bad">{t('declined', { reason: review.reason ?? '' })}</Notice>
  );
}
