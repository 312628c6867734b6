import { EventBadges } from '@/components/events/event-badges';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { RowItem } from '@/components/ui/rows';
import type { AdminEvents } from '@/lib/workflows/admin/events';
import { send } from '@/lib/platform/browser/request';
import { useReload } from '@/lib/platform/browser/use-reload';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import { manageEventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { ReviewQueue as Queue } from '@/lib/workflows/admin/review-queue';
import { AdminLayout } from './admin-layout';
import { SearchableList } from './searchable-list';
import { ReviewQueue } from './review-queue';

export function EventsScreen({
  viewer,
  events,
  queue,
  ...list
}: AdminEvents & { viewer: Viewer; queue: Queue }) {
  const t = useMessages('admin');
  const reload = useReload();
  const feature = (slug: string, featured: boolean) =>
    send('PATCH', `/api/admin/events/${slug}`, { featured }).then(reload);
  return (
    <AdminLayout viewer={viewer}>
      <ReviewQueue queue={queue} />
      <SearchableList label={t('events')} hint={t('eventsHint')} {...list}>
        {events.map((event) => (
          <RowItem
            key={event.slug}
            title={event.title}
            badges={
              <>
                {event.featured && <Badge tone="accent">{t('featured')}</Badge>}
                {event.unlisted && <Badge>{t('unlisted')}</Badge>}
                {event.takenDown ? (
                  <Badge tone="bad">{t('takenDown')}</Badge>
                ) : (
                  <EventBadges {...event} />
                )}
              </>
            }
            lines={[
              [event.date, event.location].filter(Boolean).join(' · '),
              !list.account && event.owner.name && (
                <Link key="owner" href={`/dashboard/admin/events?account=${event.owner.id}`}>
                  {t('eventsOf', { name: event.owner.name })}
                </Link>
              ),
            ]}
          >
            {(event.listed || event.featured) && (
              <ActionButton action={() => feature(event.slug, !event.featured)}>
                {t(event.featured ? 'unfeature' : 'feature')}
              </ActionButton>
            )}
            <ButtonLink href={manageEventPath(event.slug)} small>
              {t('manage')}
            </ButtonLink>
          </RowItem>
        ))}
      </SearchableList>
    </AdminLayout>
  );
}
