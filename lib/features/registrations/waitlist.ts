import type { EventDocument } from '@/lib/features/events/schema';
import { whyOver } from './availability';
import { Room } from './room';
import { registrations, type Registration } from './schema';

/** A party too large even for the empty room, after capacity was lowered, is passed over. */
function firstWaiting({ _id: eventId }: EventDocument, room: Room, ticketType: string, limit = 1) {
  const size = { $lte: Math.min(room.largestParty(ticketType), Number.MAX_SAFE_INTEGER) };
  const filter = { status: 'waitlisted' as const, eventId, ticketType, size };
  return registrations.find(filter, { sort: { place: 1 }, limit }).toArray();
}

/** Seats whoever's turn it is. `changed` is a waiting party as this step has just changed it. */
export async function serveWaitlist(event: EventDocument, room: Room, changed?: Registration) {
  if (whyOver(event)) return;
  // At least everyone who could be seated, and the next in line.
  const front: Registration[] = [];
  for (const { ticketType, waiting } of room.tallies) {
    if (waiting === 0) continue;
    const limit = Math.min(room.free(ticketType) + 1, waiting) + room.moves.length;
    front.push(...(await firstWaiting(event, room, ticketType, limit)));
  }
  const queue = front
    .filter(({ _id }) => !room.moves.some((move) => move.id === _id))
    .concat(changed ?? [])
    .sort((a, b) => (a.place < b.place ? -1 : 1));
  for (const party of queue) if (!room.seat(party)) room.holdUpBehind(party);
}

/** Whether those who wait for a type wait for seats that any other type could take too. */
async function waitsForSharedSeats(event: EventDocument, room: Room, ticketType: string) {
  if (event.capacity === null) return false;
  if (room.largestParty(ticketType) === event.capacity) return true;
  const [first] = await firstWaiting(event, room, ticketType);
  return first !== undefined && first.size <= room.freeInType(ticketType);
}

/** From 1, among those who wait for the same seats. Null when not waiting. */
export async function positionOf(
  { status, ticketType, place }: Registration,
  event: EventDocument,
) {
  if (status !== 'waitlisted') return null;
  const room = new Room(event);
  const rivals = [ticketType];
  for (const { ticketType: other, waiting } of room.tallies) {
    if (other !== ticketType && waiting > 0 && (await waitsForSharedSeats(event, room, other)))
      rivals.push(other);
  }
  const ahead = rivals.map((type) =>
    registrations.countDocuments({
      status,
      eventId: event._id,
      ticketType: type,
      place: { $lt: place },
    }),
  );
  return (await Promise.all(ahead)).reduce((sum, count) => sum + count, 1);
}
