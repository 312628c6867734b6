import type { AttendeePage } from '@/lib/features/attendees/queries';
import { usePages } from '@/lib/platform/browser/use-pages';
import { eventApi, withQuery } from '@/lib/features/events/paths';

export type AttendeeQuery = Record<'q' | 'status' | 'ticketType', string>;

/** `unfiltered` is the first page as the server rendered it. */
export function useAttendees(slug: string, query: AttendeeQuery, unfiltered: AttendeePage) {
  const isFiltered = Object.values(query).some(Boolean);
  const { pages, ...rest } = usePages<AttendeePage>(
    (cursor) => withQuery(`${eventApi(slug)}/registrations`, { ...query, cursor, limit: '50' }),
    isFiltered ? undefined : unfiltered,
  );
  return { attendees: pages.flatMap((page) => page.registrations), isFiltered, ...rest };
}
