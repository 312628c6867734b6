import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { TopicScreen } from '@/components/events/topic-screen';
import { browse } from '@/lib/features/events/browse';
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
          upcoming: await browse({ topic: topic.key, limit: 20 }, locale),
        }
      );
    },
  });
}

export default TopicScreen;
