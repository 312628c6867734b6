import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { TopicScreen } from '@/components/events/topic-screen';
import { toCardPage } from '@/lib/features/events/cards';
import { listEvents } from '@/lib/features/events/queries';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { findTopic } from '@/lib/features/events/topics';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR, blocking: there are many topics, and few are visited.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['browse', 'list', 'feeds'],
    tags: [EVENT_LISTS],
    async load(locale) {
      const topic = await findTopic(String(context.params?.topic));
      return (
        topic && {
          topic,
          upcoming: toCardPage(await listEvents({ topic: topic.key, limit: 20 }), locale),
        }
      );
    },
  });
}

export default TopicScreen;
