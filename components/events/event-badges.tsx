import { Badge } from '@/components/ui/badge';
import type { EventCard } from '@/lib/features/events/cards';
import { useMessages } from '@/lib/platform/i18n/hooks';

type Props = Pick<EventCard, 'status' | 'demo'> & { price?: string | null };

export function EventBadges({ status, demo, price }: Props) {
  const t = useMessages('list');
  return (
    <>
      {status !== 'published' && (
        <Badge tone={status === 'draft' ? 'warning' : 'bad'}>{t(status)}</Badge>
      )}
      {price && status !== 'cancelled' && <Badge tone="good">{price}</Badge>}
      {demo && <Badge>{t('demo')}</Badge>}
    </>
  );
}
