import { Badge, type Tone } from '@/components/ui/badge';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Status } from '@/lib/features/events/seat-counter';

const tones: Record<Status, Tone> = {
  confirmed: 'good',
  waitlisted: 'warning',
  awaiting_payment: 'warning',
  expired: 'neutral',
  pending: 'accent',
  cancelled: 'neutral',
  declined: 'bad',
};

export function StatusBadge({ status }: { status: Status }) {
  const t = useMessages('statuses');
  return <Badge tone={tones[status]}>{t(status)}</Badge>;
}
