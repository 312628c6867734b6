import { events, type EventDocument } from '@/lib/features/events/schema';
import { isActive, registrations, type Registration } from '@/lib/features/registrations/schema';
import { settings } from '@/lib/platform/config/settings';
import { isToken } from '@/lib/platform/db/ids';
import { batchesById, toPage } from '@/lib/platform/db/paging';
import { Refusal } from '@/lib/platform/http/refusal';
import { siteLink } from '@/lib/platform/http/site-link';
import { undeliveredAt } from './delivery';
import type { GuestState } from './limits';
import { rsvpPath } from './paths';
import { invitees, type GuestSearch, type Invitee } from './schema';

export interface Invitation {
  invitee: Invitee;
  event: EventDocument;
}

export async function requireInvitation(token: string): Promise<Invitation> {
  const invitee = isToken(token) ? await invitees.findOne({ token }) : null;
  const event = invitee && (await events.findOne({ _id: invitee.eventId }));
  if (!invitee || !event) throw new Refusal(404, 'invitee_not_found');
  return { invitee, event };
}

const registrationsOf = (eventId: string, emailKeys: string[]) =>
  registrations
    .find(
      { emailKey: { $in: emailKeys }, eventId },
      { sort: { emailKey: 1, _id: 1 }, hint: { emailKey: 1, _id: 1 } },
    )
    .toArray();

/** Those of the addresses that an invitation would bring nothing, since they are in already. */
export async function registeredAmong(eventId: string, emailKeys: string[]): Promise<string[]> {
  return (await registrationsOf(eventId, emailKeys))
    .filter(({ status }) => isActive(status) && status !== 'pending')
    .map(({ emailKey }) => emailKey);
}

/**
 * Read from their registrations and not stored, so it is also right for someone who has used the
 * public form, cancelled on their ticket or moved up from the waitlist.
 */
function rsvpFrom(invitee: Invitee, own: Registration[]) {
  const registration = own.find(({ status }) => isActive(status)) ?? null;
  const inState = (state: GuestState) => ({ invitee, registration, state });
  // A request that waits for approval is confirmed by saying yes.
  if (registration?.status === 'pending') return inState('unanswered');
  if (registration) return inState(registration.status === 'confirmed' ? 'going' : 'waiting');
  if (invitee.answer === 'no') return inState('declined');
  // Anyone can have typed the address into a registration that was never confirmed.
  const last = own.filter(({ unproven }) => !unproven).at(-1);
  // Letting the time to pay run out is not saying no.
  if (last?.status === 'expired') return inState('unanswered');
  const hasLeft = invitee.answer === 'yes' || (last && last.createdAt >= invitee.createdAt);
  return inState(hasLeft ? 'declined' : 'unanswered');
}
export type Rsvp = ReturnType<typeof rsvpFrom>;

export async function rsvpOf(invitee: Invitee): Promise<Rsvp> {
  return rsvpFrom(invitee, await registrationsOf(invitee.eventId, [invitee.emailKey]));
}

type Listed = Rsvp & { undelivered: 'waiting' | 'failed' | null };

/** The guest list in the order of invitation, a batch at a time. */
export async function* rsvpsAt(eventId: string): AsyncGenerator<Listed[]> {
  const undelivered = await undeliveredAt(eventId);
  for await (const batch of batchesById(invitees, { eventId })) {
    const found = await registrationsOf(
      eventId,
      batch.map(({ emailKey }) => emailKey),
    );
    yield batch.map((invitee) => {
      const own = found.filter(({ emailKey }) => emailKey === invitee.emailKey);
      return { ...rsvpFrom(invitee, own), undelivered: undelivered(invitee) };
    });
  }
}

/** The one reminder is not spent on someone who has yet to get the invitation. */
export const canBeReminded = ({ state, invitee, undelivered }: Listed) =>
  state === 'unanswered' && !invitee.remindedBy && !undelivered;

function toGuest({ invitee, registration, state, undelivered }: Listed) {
  const { _id: id, email, locale, token } = invitee;
  return {
    id,
    name: registration?.name ?? invitee.name,
    email,
    state,
    guests: registration ? registration.size - 1 : 0,
    undelivered,
    reminded: invitee.remindedBy !== null,
    // The link proves the address, so the organiser gets it only if no mail can deliver it.
    url: settings().smtpUrl ? null : siteLink(locale, rsvpPath(token)),
  };
}
export type Guest = ReturnType<typeof toGuest>;

/** A page of the guest list, with the counts of all of it. */
export async function listGuests({ _id }: EventDocument, search: GuestSearch) {
  const { q = '', state, limit, cursor = '' } = search;
  const counts = { invited: 0, going: 0, waiting: 0, declined: 0, unanswered: 0, remindable: 0 };
  const found: Guest[] = [];
  for await (const batch of rsvpsAt(_id)) {
    for (const rsvp of batch) {
      counts.invited++;
      counts[rsvp.state]++;
      if (canBeReminded(rsvp)) counts.remindable++;
      if (found.length > limit || rsvp.invitee._id <= cursor) continue;
      const guest = toGuest(rsvp);
      const matches = `${guest.name} ${guest.email}`.toLowerCase().includes(q.toLowerCase());
      if (matches && (!state || guest.state === state)) found.push(guest);
    }
  }
  const { items, nextCursor } = toPage(found, limit, ({ id }) => id);
  return { invitations: items, counts, nextCursor };
}
export type GuestPage = Awaited<ReturnType<typeof listGuests>>;
