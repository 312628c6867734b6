import { Subscribe } from '@/components/feeds/subscribe';
import { PageHead } from '@/components/layout/page-head';
import { Column, PageHeading } from '@/components/ui/structure';
import type { Listing } from '@/lib/features/events/browse';
import type { Topic } from '@/lib/features/events/topics';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { EventList } from './event-list';

export function TopicScreen({ topic, upcoming }: { topic: Topic; upcoming: Listing }) {
  const t = useMessages('browse');
  const lead = t('topicLead', { topic: topic.name });
  return (
    <Column width="medium">
      <PageHead title={topic.name} description={lead} />
      <PageHeading title={topic.name} lead={lead}>
        <Subscribe feed={`/topics/${topic.key}.ics`} />
      </PageHeading>
      <EventList key={topic.key} query={{ topic: topic.key }} first={upcoming} />
    </Column>
  );
}
