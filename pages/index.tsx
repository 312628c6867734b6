import type { GetStaticPropsContext } from 'next';
import { HomeScreen } from '@/components/home/home-screen';
import { toCard } from '@/lib/events/cards';
import { featuredEvents, listEvents } from '@/lib/events/queries';
import { EVENT_LISTS } from '@/lib/events/subjects';
import { popularTopics } from '@/lib/events/topics';
import { liveProps } from '@/lib/page-cache/live-props';

// ISR: the same for everyone, and regenerated after every change.
export function getStaticProps(context: GetStaticPropsContext) {
  return liveProps(context, {
    messages: ['home', 'list', 'newsletter', 'form'],
    subjects: [EVENT_LISTS],
    load: async (locale) => ({
      featured: (await featuredEvents(3)).map((event) => toCard(event, locale)),
      upcoming: (await listEvents({ limit: 8 })).items.map((event) => toCard(event, locale)),
      topics: await popularTopics(12),
    }),
  });
}

export default HomeScreen;
