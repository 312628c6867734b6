import type { GetStaticPropsContext } from 'next';
import { EventsScreen } from '@/components/events/events-screen';
import { browse } from '@/lib/features/events/browse';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { popularTopics } from '@/lib/features/events/outlook';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR for the first page; SWR loads more.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['browse', 'list', 'lists', 'feeds'],
    tags: [EVENT_LISTS],
    load: async (locale) => ({
      upcoming: await browse({ limit: 20 }, locale),
      topics: await popularTopics(10),
    }),
  });
}

export default EventsScreen;
