import type { GetStaticPropsContext } from 'next';
import { EventsScreen } from '@/components/events/events-screen';
import { toCardPage } from '@/lib/features/events/cards';
import { listEvents } from '@/lib/features/events/queries';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { popularTopics } from '@/lib/features/events/topics';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR for the first page; SWR loads more.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['browse', 'list', 'feeds'],
    tags: [EVENT_LISTS],
    load: async (locale) => ({
      upcoming: toCardPage(await listEvents({ limit: 20 }), locale),
      topics: await popularTopics(10),
    }),
  });
}

export default EventsScreen;
