import useSWR from 'swr';
import { eventApi, withQuery } from '@/lib/features/events/paths';
import type { Attendee } from '@/lib/features/registrations/public-registration';
import { getJson, type RequestError } from '@/lib/platform/browser/request';
import { usePages } from '@/lib/platform/browser/use-pages';
import { choosableStatuses, guestListLimits } from '@/lib/features/guest-list/limits';
import { guestListApi } from '@/lib/features/guest-list/paths';
import type { GuestPage } from '@/lib/features/guest-list/queries';

export type GuestQuery = Record<'q' | 'state', string>;

const hasWaitingMail = ({ invitations }: GuestPage) =>
  invitations.some(({ undelivered }) => undelivered === 'waiting');

/** `unfiltered` is the first page as the server rendered it. */
export function useGuests(slug: string, query: GuestQuery, unfiltered: GuestPage) {
  const { pages, ...rest } = usePages<GuestPage>(
    (cursor) => withQuery(guestListApi(slug), { ...query, cursor, limit: '50' }),
    query.q || query.state ? undefined : unfiltered,
    { refreshInterval: (pages?: GuestPage[]) => (pages?.some(hasWaitingMail) ? 5000 : 0) },
  );
  const { counts } = pages[0] ?? unfiltered;
  return { guests: pages.flatMap((page) => page.invitations), counts, ...rest };
}

async function fetchAttendees(slug: string, status: string): Promise<Attendee[]> {
  const people: Attendee[] = [];
  let cursor: string | null = '';
  while (cursor !== null && people.length < guestListLimits.perEvent) {
    const query = { status, limit: '100', cursor };
    const page: { registrations: Attendee[]; nextCursor: string | null } = await getJson(
      withQuery(`${eventApi(slug)}/registrations`, query),
    );
    people.push(...page.registrations.filter(({ email }) => email));
    cursor = page.nextCursor;
  }
  return people;
}

/** The people of another event whose address is still known. */
export function useEarlierAttendees(slug: string) {
  const fetchAll = async () =>
    (await Promise.all(choosableStatuses.map((status) => fetchAttendees(slug, status)))).flat();
  return useSWR<Attendee[], RequestError>(['choosable', slug], fetchAll, {
    revalidateOnFocus: false,
  });
}
