import { EventBadges } from '@/components/events/event-badges';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { RowItem } from '@/components/ui/rows';
import type { AdminEvents } from '@/lib/workflows/admin/queries';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { manageEventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AdminLayout } from './admin-layout';
import { SearchableList } from './searchable-list';

export function EventsScreen({ viewer, events, ...list }: AdminEvents & { viewer: Viewer }) {
  const t = useMessages('admin');
  const reload = useReload();
  const feature = (slug: string, featured: boolean) =>
    send('PATCH', `/api/admin/events/${slug}`, { featured }).then(reload);
  return (
    <AdminLayout viewer={viewer}>
      <SearchableList label={t('events')} {...list}>
        {events.map((event) => (
          <RowItem
            key={event.slug}
            title={event.title}
            badges={
              <>
                {event.featured && <Badge tone="accent">{t('featured')}</Badge>}
                <EventBadges {...event} />
              </>
            }
            lines={[[event.date, event.location].filter(Boolean).join(' · ')]}
          >
            <ActionButton action={() => feature(event.slug, !event.featured)}>
              {t(event.featured ? 'unfeature' : 'feature')}
            </ActionButton>
            <ButtonLink href={manageEventPath(event.slug)} small>
              {t('manage')}
            </ButtonLink>
          </RowItem>
        ))}
      </SearchableList>
    </AdminLayout>
  );
}
