import type { GetStaticPropsContext } from 'next';
import { HomeScreen } from '@/components/home/home-screen';
import { toCard } from '@/lib/features/events/cards';
import { featuredEvents, listEvents } from '@/lib/features/events/queries';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { popularTopics } from '@/lib/features/events/topics';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR: the same for everyone, and regenerated after every change.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['home', 'list', 'newsletter', 'form'],
    tags: [EVENT_LISTS],
    load: async (locale) => ({
      featured: (await featuredEvents(3)).map((event) => toCard(event, locale)),
      upcoming: (await listEvents({ limit: 8 })).items.map((event) => toCard(event, locale)),
      topics: await popularTopics(12),
    }),
  });
}

export default HomeScreen;
