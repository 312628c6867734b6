import { Subscribe } from '@/components/feeds/subscribe';
import { PageHead } from '@/components/layout/page-head';
import { Column, PageHeading } from '@/components/ui/structure';
import type { Listing } from '@/lib/features/events/browse';
import type { Topic } from '@/lib/features/events/topics';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { EventList } from './event-list';
import { ListTabs } from './list-links';
import { TopicLinks } from './topic-links';

export function EventsScreen({ upcoming, topics }: { upcoming: Listing; topics: Topic[] }) {
  const t = useMessages('browse');
  return (
    <Column width="medium">
      <PageHead title={t('eventsTitle')} description={t('eventsLead')} />
      <PageHeading title={t('eventsTitle')} lead={t('eventsLead')}>
        <Subscribe feed="/calendar.ics" />
      </PageHeading>
      <ListTabs />
      <TopicLinks topics={topics} />
      <EventList first={upcoming} />
    </Column>
  );
}
