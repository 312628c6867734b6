import { DayGroups } from '@/components/events/day-groups';
import { EventCard } from '@/components/events/event-card';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Icon } from '@/components/ui/icon';
import { NextPage } from '@/components/ui/next-page';
import { PageHeading } from '@/components/ui/structure';
import { Tabs } from '@/components/ui/tabs';
import type { Viewer } from '@/lib/screens/dashboard/dashboard-props';
import type { OwnEvents } from '@/lib/screens/dashboard/own-events';
import { manageEventPath, withQuery } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { AttentionList } from '@/components/notifications/attention-list';
import type { Attention } from '@/lib/screens/dashboard/attention';
import { DashboardLayout } from './dashboard-layout';
import { MailWarning } from './mail-warning';
import { OccupancyText } from './occupancy-text';

function OwnEventCard({ event }: { event: OwnEvents['events'][number] }) {
  const t = useMessages('dashboard');
  const series = event.series && t('series', event.series);
  return (
    <EventCard
      event={event}
      series={series}
      href={manageEventPath(event.slug) + (event.onlyDoor ? '/door' : '')}
    >
      <Icon name="people" size={15} />
      <OccupancyText {...event} />
    </EventCard>
  );
}

export function OwnEventsScreen({
  viewer,
  show,
  events,
  nextCursor,
  attention,
  followers,
}: OwnEvents & { viewer: Viewer; attention: Attention; followers: number }) {
  const t = useMessages('dashboard');
  const tLayout = useMessages('layout');
  const tabs = (['upcoming', 'past'] as const).map((name) => ({
    href: withQuery('/dashboard', { show: name }),
    label: t(name),
    current: name === show,
  }));

  return (
    <DashboardLayout viewer={viewer} title={t('yourEvents')}>
      <PageHeading
        title={t('yourEvents')}
        lead={followers > 0 && t('followers', { count: followers })}
      >
        <ButtonLink href="/dashboard/new" variant="primary">
          {tLayout('createEvent')}
        </ButtonLink>
      </PageHeading>
      <AttentionList events={attention} viewer={viewer} />
      <Tabs label={t('period')} tabs={tabs} />
      {events.length === 0 && (
        <EmptyState icon="calendar" title={t(`${show}Empty`)} text={t(`${show}EmptyText`)} />
      )}
      <DayGroups
        events={events}
        latestFirst={show === 'past'}
        renderCard={(event) => <OwnEventCard event={event} />}
      />
      <NextPage cursor={nextCursor} />
      <MailWarning viewer={viewer} />
    </DashboardLayout>
  );
}
