import { events } from '@/lib/features/events/schema';
import { rsvpsAt } from './queries';
import { invitees } from './schema';

/** The guest lists that an address is on, without their secret links. */
export async function guestListsWith(emailKey: string) {
  const found = await invitees.find({ emailKey }).toArray();
  const ids = found.map(({ eventId }) => eventId);
  const theirEvents = await events.find({ _id: { $in: ids } }).toArray();
  return found.map(({ eventId, name, email, answer, createdAt }) => ({
    event: theirEvents.find(({ _id }) => _id === eventId)?.title,
    name,
    email,
    answer,
    createdAt,
  }));
}

/** An event's whole list, for its owner's download. */
export async function guestListOf(eventId: string) {
  const guests = [];
  for await (const batch of rsvpsAt(eventId))
    guests.push(...batch.map(({ invitee: { name, email }, state }) => ({ name, email, state })));
  return guests;
}

/** Steps through the index from one event to the next, so a long list costs one read. */
export async function eventsWithInvitees(): Promise<string[]> {
  const ids: string[] = [];
  for (;;) {
    const after = { eventId: { $gt: ids.at(-1) ?? '' } };
    const next = await invitees.findOne(after, { sort: { eventId: 1 } });
    if (!next) return ids;
    ids.push(next.eventId);
  }
}
