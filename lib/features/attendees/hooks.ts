import type { AttendeePage } from '@/lib/features/attendees/queries';
import { usePages } from '@/lib/platform/browser/use-pages';
import { eventApi, withQuery } from '@/lib/features/events/paths';

export type AttendeeQuery = Record<'q' | 'status' | 'ticketType', string>;

/** `rendered` is the first page as the server rendered it, with the status that it was asked for. */
export function useAttendees(
  slug: string,
  query: AttendeeQuery,
  rendered: { page: AttendeePage; status: string },
) {
  const isFiltered = Object.values(query).some(Boolean);
  const isRendered = !query.q && !query.ticketType && query.status === rendered.status;
  const { pages, ...rest } = usePages<AttendeePage>(
    (cursor) => withQuery(`${eventApi(slug)}/registrations`, { ...query, cursor, limit: '50' }),
    isRendered ? rendered.page : undefined,
  );
  return { attendees: pages.flatMap((page) => page.registrations), isFiltered, ...rest };
}
