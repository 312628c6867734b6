import { TextArea } from '@/components/ui/fields';
import { eventLimits } from '@/lib/features/events/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Why an event, or a date of a series, is cancelled. */
export function ReasonField() {
  const t = useMessages('effects');
  return (
    <TextArea
      name="cancelReason"
      label={t('reason')}
      hint={t('reasonHint')}
      rows={2}
      maxLength={eventLimits.cancelReason}
      optional
    />
  );
}
