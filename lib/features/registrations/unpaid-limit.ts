import { eventLimits } from '@/lib/features/events/limits';
import type { EventDocument } from '@/lib/features/events/schema';
import { countUses } from '@/lib/platform/http/rate-limit';
import { Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';
import { methodsOffered } from './hold';
import type { Changes, RegistrationInput } from './input';
import { discountFor, priceOf } from './price';
import { Room } from './room';
import { registrations, type Registration } from './schema';
import type { Ticket } from './ticket';

// Email addresses cost nothing to invent, so one network address may keep only half of the seats
// unpaid. No registration records where it came from. Instead the address is refused only if it has
// asked for more than that, and the event has that many unpaid. So a school can go on booking for
// as long as its bookings are being paid.

/** However small the event, there is room for the largest party that any event allows. */
const LEAST_ALLOWANCE = eventLimits.guests + 1;
/** As long as a transfer holds its seats. */
const WINDOW = { name: 'unpaid-seats', minutes: (7 * DAY) / MINUTE };

/** The waitlist counts, since it is next to be given seats unpaid. */
const unpaidStatuses: Registration['status'][] = ['awaiting_payment', 'waitlisted'];

/** Whether the event's unpaid seats are more than `most`. */
async function hasMoreUnpaid({ _id: eventId }: EventDocument, most: number): Promise<boolean> {
  const unpaid = { status: { $in: unpaidStatuses }, eventId, payment: { $exists: true } };
  const parties = await registrations.find(unpaid, { limit: most + 1 }).toArray();
  return parties.reduce((seats, { size }) => seats + size, 0) > most;
}

function withinAllowance<T>(
  networkAddress: string,
  event: EventDocument,
  { ticketType, seats }: { ticketType: string; seats: number },
  book: () => Promise<T>,
): Promise<T> {
  const max = Math.max(Math.ceil(new Room(event).largestParty(ticketType) / 2), LEAST_ALLOWANCE);
  if (max === Infinity) return book();
  const who = `${event._id}:${networkAddress}`;
  // One at a time, or every request of a burst would find that nothing is unpaid yet.
  return serialise(`unpaid:${who}`, async () => {
    const hasAskedForMore = (await countUses({ ...WINDOW, max }, who, seats)) > 0;
    if (hasAskedForMore && (await hasMoreUnpaid(event, max - seats)))
      throw new Refusal(429, 'too_many_unpaid');
    return book();
  });
}

/** Runs `register`, unless the party would hold seats unpaid beyond the address's allowance. */
export function limitUnpaid<T>(
  networkAddress: string,
  event: EventDocument,
  { ticketType, guests, discountCode, paymentMethod }: RegistrationInput,
  register: () => Promise<T>,
): Promise<T> {
  const size = guests + 1;
  const price = priceOf(event, { ticketType, size }, discountFor(event, discountCode)?.code);
  if (!price?.amount || (paymentMethod ?? methodsOffered(event)[0]) === 'door') return register();
  return withinAllowance(networkAddress, event, { ticketType, seats: size }, register);
}

/** The same for an unpaid party that grows, or moves to another ticket type. */
export function limitUnpaidChange<T>(
  networkAddress: string,
  { event, registration: held }: Ticket,
  changes: Changes,
  change: () => Promise<T>,
): Promise<T> {
  const ticketType = changes.ticketType ?? held.ticketType;
  const seats = Math.max((changes.guests ?? 0) + 1 - held.size, 0);
  const isUnpaid = held.payment && unpaidStatuses.includes(held.status);
  if (!isUnpaid || (seats === 0 && ticketType === held.ticketType)) return change();
  return withinAllowance(networkAddress, event, { ticketType, seats }, change);
}
