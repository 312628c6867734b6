import { Badge } from '@/components/ui/badge';
import type { EventCard } from '@/lib/features/events/cards';
import { useMessages } from '@/lib/platform/i18n/hooks';

export function EventBadges({ status, demo }: Pick<EventCard, 'status' | 'demo'>) {
  const t = useMessages('list');
  return (
    <>
      {status !== 'published' && (
        <Badge tone={status === 'draft' ? 'warning' : 'bad'}>{t(status)}</Badge>
      )}
      {demo && <Badge>{t('demo')}</Badge>}
    </>
  );
}
