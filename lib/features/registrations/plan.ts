import type { EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { whyOver } from './availability';
import { Room } from './room';
import type { Move } from '@/lib/features/events/seat-counter';
import { registrations, isActive, type Registration } from './schema';

export interface SeatRequest {
  registrationId: string;
  action: 'cancel' | 'decline' | 'erase' | 'approve' | 'confirmAddress';
}

const NEWCOMERS_A_STEP = 200;

const departures: Partial<Record<SeatRequest['action'], Move['to']>> = {
  cancel: 'cancelled',
  decline: 'declined',
  erase: 'erased',
};

/** The front of the waitlist: at least everyone who could be seated, and the next in line. */
async function frontOfQueue(event: EventDocument, room: Room): Promise<Registration[]> {
  const front: Registration[] = [];
  for (const { ticketType, waiting } of room.tallies) {
    if (waiting === 0) continue;
    // A party too large even for the empty room, after capacity was lowered, is passed over.
    const size = { $lte: Math.min(room.largestParty(ticketType), Number.MAX_SAFE_INTEGER) };
    const filter = { status: 'waitlisted' as const, eventId: event._id, ticketType, size };
    const limit = Math.min(room.free(ticketType) + 1, waiting) + room.moves.length;
    front.push(...(await registrations.find(filter, { sort: { place: 1 }, limit }).toArray()));
  }
  return front
    .filter(({ _id }) => !room.moves.some((move) => move.id === _id))
    .sort((a, b) => (a.place < b.place ? -1 : 1));
}

/** False if there is neither a seat nor a waitlist for the party. */
function admit(event: EventDocument, room: Room, party: Registration): boolean {
  if (whyOver(event)) return false;
  if (party.awaits.length > 0) {
    if (!event.waitlist && party.size > room.free(party.ticketType)) return false;
    room.move(party, 'pending');
  } else if (!room.seat(party)) {
    if (!event.waitlist) return false;
    room.move(party, 'waitlisted');
    room.holdUpBehind(party);
  }
  return true;
}

/** An organiser's approval also vouches for the address. Null if the request changes nothing. */
function pastHurdle(party: Registration, { action }: SeatRequest): Registration | null {
  if (party.status !== 'pending') return null;
  if (action === 'approve') return { ...party, awaits: [] };
  if (action !== 'confirmAddress' || !party.awaits.includes('address')) return null;
  return { ...party, awaits: party.awaits.filter((prerequisite) => prerequisite !== 'address') };
}

/** Decides one step: whoever leaves goes first, then the waitlist is served, then newcomers. */
export async function planStep(event: EventDocument, request?: SeatRequest): Promise<Room> {
  const room = new Room(event);
  const party = request && (await registrations.findOne({ _id: request.registrationId }));

  const leavesAs = request && departures[request.action];
  if (party && leavesAs && (isActive(party.status) || leavesAs === 'erased')) {
    room.move({ ...party, awaits: [] }, leavesAs);
  }

  for (const waiting of whyOver(event) ? [] : await frontOfQueue(event, room)) {
    if (!room.seat(waiting)) room.holdUpBehind(waiting);
  }

  const cleared = party && pastHurdle(party, request);
  if (cleared && !admit(event, room, cleared))
    throw whyOver(event) ?? new Refusal(409, 'event_full');

  const newcomers = await registrations
    .find({ status: 'new', eventId: event._id }, { sort: { _id: 1 }, limit: NEWCOMERS_A_STEP })
    .toArray();
  for (const newcomer of newcomers) {
    if (newcomer._id !== party?._id && !admit(event, room, newcomer))
      room.move(newcomer, 'refused');
  }
  return room;
}
