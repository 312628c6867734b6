import type { GetStaticPaths, GetStaticPropsContext } from 'next';
import { EventScreen } from '@/components/event-page/event-screen';
import { loadEventPage } from '@/lib/screens/events/event-page';
import { eventPath } from '@/lib/features/events/paths';
import { findPublicEvent } from '@/lib/features/events/queries';
import { EVENT_LISTS, eventTag, seatsTag } from '@/lib/features/events/cache-tags';
import { liveProps } from '@/lib/platform/page-cache/live-props';

// ISR, blocking: crawlers get the whole page, and the build does not grow with the events.
export const getStaticPaths: GetStaticPaths = () => ({ paths: [], fallback: 'blocking' });

export function getStaticProps(context: GetStaticPropsContext) {
  const slug = String(context.params?.slug);
  return liveProps(context, {
    messages: ['event', 'list', 'registration', 'comments', 'form', 'feeds'],
    tags: [eventTag(slug)],
    laggingTags: [seatsTag(slug)],
    async load(locale, addTag) {
      const event = await findPublicEvent(slug);
      if (event && event.slug !== slug) return eventPath(event.slug);
      if (event?.series || event?.unlisted || event?.showHosts) addTag(EVENT_LISTS);
      return event && loadEventPage(event, locale);
    },
  });
}

export default EventScreen;
