import { seatsTag } from '@/lib/features/events/cache-tags';
import { events, type EventDocument } from '@/lib/features/events/schema';
import type { Move, Seats } from '@/lib/features/events/seat-counter';
import { batch } from '@/lib/platform/jobs/batch';
import { serialise } from '@/lib/platform/jobs/serialise';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { planStep } from './plan';
import type { SeatRequest } from './requests';
import { Room } from './room';
import { registrations } from './schema';
import { writeMoves } from './write-moves';

/** The counter as a step leaves it. */
function seatsAfter({ seats }: EventDocument, room: Room): Seats {
  const { tallies, moves, heldUp, adoptingType, discountUses } = room;
  const withdraws = moves.some(({ from, to }) => from === 'confirmed' && to !== 'confirmed');
  return {
    version: seats.version + 1,
    tallies,
    moves,
    ...(adoptingType && { adoptingType }),
    heldUp,
    ...(discountUses.length > 0 && { discountUses }),
    withdrawals: (seats.withdrawals ?? 0) + Number(withdraws),
    unsettled: moves.length > 0 || adoptingType !== undefined,
  };
}

/** Whether a step without moves must expire pages. Leftover moves mean that an earlier one failed to. */
const changesPages = (before: Seats, after: Seats) =>
  before.moves.length > 0 || JSON.stringify(after.heldUp) !== JSON.stringify(before.heldUp ?? []);

/** Resolves to the moves that it made, if any. The next step need not wait for `pagesExpired`. */
async function step(
  eventId: string,
  request?: SeatRequest,
): Promise<{ moves: Move[]; pagesExpired: Promise<void> } | undefined> {
  for (;;) {
    const event = await events.findOne({ _id: eventId });
    if (!event) return void (await registrations.deleteMany({ status: 'new', eventId }));
    await writeMoves(event);

    const counted = new Room(event);
    // Giving everyone a ticket type is a step of its own, which the plan can then rely on.
    const room = counted.adoptingType ? counted : await planStep(event, request);
    const seats = seatsAfter(event, room);
    // A request that seems to change nothing still claims, in case the counter has moved on.
    if (!seats.unsettled && !event.seats.unsettled && !request) return;
    const claim = await events.updateOne(
      { _id: eventId, 'seats.version': event.seats.version },
      { $set: { seats } },
    );
    if (claim.matchedCount === 0 || room.adoptingType) continue;

    if (seats.unsettled) {
      await writeMoves({ ...event, seats });
      await events.updateOne(
        { _id: eventId, 'seats.version': seats.version },
        { $set: { 'seats.moves': [], 'seats.unsettled': false } },
      );
    } else if (!changesPages(event.seats, seats)) return;
    return { moves: seats.moves, pagesExpired: expirePages(seatsTag(event.slug)) };
  }
}

/**
 * The one place where seats are given and released. Each step reads the event's counter, decides,
 * and stores the new counts together with the moves behind them, in one update that fails if the
 * counter has changed meanwhile. Only then are the moves written to the registrations:
 *
 *     insert as `new` ── counter + moves ── registrations and mail ── moves cleared
 *
 * After a crash at any point, the next step, here or on another instance, finishes the work.
 */
export async function settleSeats(eventId: string, request?: SeatRequest): Promise<Move[]> {
  const turn = `seats:${eventId}`;
  // A whole rush shares the plain step that is waiting for its turn.
  const changed = await (request
    ? serialise(turn, () => step(eventId, request))
    : batch(turn, null, () => step(eventId)));
  await changed?.pagesExpired;
  return changed?.moves ?? [];
}

/** Finishes whatever a crash has left half done. */
export async function sweepSeats(): Promise<void> {
  const unsettled = await events.find({ 'seats.unsettled': true }, { limit: 100 }).toArray();
  const unplaced = await registrations.find({ status: 'new' }, { limit: 1000 }).toArray();
  const eventIds = [...unsettled.map(({ _id }) => _id), ...unplaced.map(({ eventId }) => eventId)];
  for (const eventId of new Set(eventIds)) await settleSeats(eventId);
}
