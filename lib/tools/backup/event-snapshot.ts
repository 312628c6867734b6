import { events, type EventDocument } from '@/lib/features/events/schema';
import { lastStepOf } from '@/lib/features/registrations/place';
import { Room } from '@/lib/features/registrations/room';
import { noSeats } from '@/lib/features/events/seat-counter';
import { registrations, type Registration } from '@/lib/features/registrations/schema';

/** The event with a seat counter that is counted from these registrations. */
function recounted(event: EventDocument, parties: Registration[]): EventDocument {
  const room = new Room({ ...event, seats: noSeats });
  for (const party of parties) {
    // A discount code is counted for just those who say that it is.
    const payment = party.usesCode ? party.payment : undefined;
    if (party.status !== 'new')
      room.move({ ...party, status: 'new', usesCode: false, payment }, party.status);
  }
  const version = parties.reduce(
    (latest, { place }) => Math.max(latest, lastStepOf(place)),
    event.seats.version,
  );
  // Moves that were not yet written had not been acknowledged. The sweep decides them again.
  const { heldUp, withdrawals } = event.seats;
  const { tallies, discountUses } = room;
  const isAdopting = event.seats.adoptingType !== undefined;
  const unsettled = room.waiting > 0 || isAdopting;
  return {
    ...event,
    seats: {
      version,
      tallies,
      moves: [],
      heldUp,
      withdrawals,
      unsettled,
      ...(discountUses.length > 0 && { discountUses }),
    },
  };
}

/** A cancellation during the read can make one seat, or one address, appear to be held twice. */
function isTorn(before: EventDocument, after: EventDocument, parties: Registration[]): boolean {
  const [was, is] = [new Room(before), new Room(after)];
  const isOversold = is.tallies.some(
    ({ ticketType, taken }) =>
      taken > Math.max(is.largestParty(ticketType), was.countsOf(ticketType).taken),
  );
  const addresses = new Set(parties.map(({ addressLock }) => addressLock));
  return (
    isOversold ||
    is.taken > Math.max(after.capacity ?? Infinity, was.taken) ||
    addresses.size < parties.length
  );
}

/**
 * An event and its registrations as they could have been at one moment, though people register
 * meanwhile. A standalone MongoDB offers no snapshot, so a torn reading is noticed and repeated.
 */
export async function snapshotOf(
  first: EventDocument,
): Promise<{ event: EventDocument; parties: Registration[] } | null> {
  let stored: EventDocument | null = first;
  for (let attempt = 1; stored; attempt++) {
    const parties =
      stored.seats.version > 0 ? await registrations.find({ eventId: stored._id }).toArray() : [];
    const event = recounted(stored, parties);
    if (!isTorn(stored, event, parties) || attempt === 20) return { event, parties };
    stored = await events.findOne({ _id: stored._id });
  }
  return null;
}
