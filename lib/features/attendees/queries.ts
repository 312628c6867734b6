import type { Filter } from 'mongodb';
import { pageById } from '@/lib/platform/db/paging';
import { checkedIn } from '@/lib/features/door/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { statuses, type Status } from '@/lib/features/events/seat-counter';
import {
  registrations,
  activeStatuses,
  type Registration,
} from '@/lib/features/registrations/schema';
import { matchingWords } from '@/lib/platform/text/words';
import type { AttendeeSearch } from './schema';

type Search = Pick<AttendeeSearch, 'q' | 'status' | 'ticketType'>;

export function attendeeFilter(
  { _id: eventId }: EventDocument,
  { q, status, ticketType }: Search,
): Filter<Registration> {
  const byStatus = status === 'checked-in' ? checkedIn(eventId) : status && { status };
  return { eventId, ...byStatus, ...(ticketType && { ticketType }), ...matchingWords(q ?? '') };
}

/** In the order in which they registered. */
export async function listAttendees(
  event: EventDocument,
  search: Search & Pick<AttendeeSearch, 'limit' | 'cursor'>,
) {
  const { items, nextCursor } = await pageById(
    registrations,
    attendeeFilter(event, search),
    search,
  );
  return { registrations: items.map(toAttendee), nextCursor };
}
export type AttendeePage = Awaited<ReturnType<typeof listAttendees>>;

export async function requireAttendee(event: EventDocument, id: string): Promise<Registration> {
  const registration = await registrations.findOne({ _id: id, eventId: event._id });
  if (!registration) throw new Refusal(404, 'ticket_not_found');
  return registration;
}

/** Registrations, not seats. */
export async function countByStatus({
  _id: eventId,
}: EventDocument): Promise<Record<Status, number>> {
  const counts = statuses.map(async (status) => [
    status,
    await registrations.countDocuments({ status, eventId }),
  ]);
  return Object.fromEntries(await Promise.all(counts));
}

/** The registrations that deleting the event would take from people who still expect to come. */
export function countActive({ _id: eventId }: EventDocument): Promise<number> {
  return registrations.countDocuments({
    status: { $in: activeStatuses },
    eventId,
  });
}
