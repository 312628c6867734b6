import { Subscribe } from '@/components/feeds/subscribe';
import { PageHead } from '@/components/layout/page-head';
import { Column, PageHeading } from '@/components/ui/structure';
import type { CardPage } from '@/lib/features/events/cards';
import type { Topic } from '@/lib/features/events/topics';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { EventList } from './event-list';
import { TopicLinks } from './topic-links';

export function EventsScreen({ upcoming, topics }: { upcoming: CardPage; topics: Topic[] }) {
  const t = useMessages('browse');
  return (
    <Column width="medium">
      <PageHead title={t('eventsTitle')} description={t('eventsLead')} />
      <PageHeading title={t('eventsTitle')} lead={t('eventsLead')}>
        <Subscribe feed="/calendar.ics" />
      </PageHeading>
      <TopicLinks topics={topics} />
      <EventList first={upcoming} />
    </Column>
  );
}
