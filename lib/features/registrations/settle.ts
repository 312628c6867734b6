import { events } from '@/lib/features/events/schema';
import { eventTag } from '@/lib/features/events/cache-tags';
import { serialise } from '@/lib/platform/jobs/serialise';
import { batch } from '@/lib/platform/jobs/batch';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { planStep, type SeatRequest } from './plan';
import type { Move } from '@/lib/features/events/seat-counter';
import { registrations } from './schema';
import { writeMoves } from './write-moves';

/** Resolves to the moves that it made, if any. The next step need not wait for `pagesExpired`. */
async function step(
  eventId: string,
  request?: SeatRequest,
): Promise<{ moves: Move[]; pagesExpired: Promise<void> } | undefined> {
  for (;;) {
    const event = await events.findOne({ _id: eventId });
    if (!event) return void (await registrations.deleteMany({ status: 'new', eventId }));
    await writeMoves(event, event.seats.moves);

    const { tallies, moves } = await planStep(event, request);
    const { version, unsettled } = event.seats;
    // A request that seems to change nothing still claims, in case the counter has moved on.
    if (moves.length === 0 && !unsettled && !request) return;
    const seats = { version: version + 1, tallies, moves, unsettled: moves.length > 0 };
    const claim = await events.updateOne(
      { _id: eventId, 'seats.version': version },
      { $set: { seats } },
    );
    if (claim.matchedCount === 0) continue;
    if (moves.length === 0) return;

    await writeMoves(event, moves);
    await events.updateOne(
      { _id: eventId, 'seats.version': seats.version },
      { $set: { 'seats.moves': [], 'seats.unsettled': false } },
    );
    return { moves, pagesExpired: expirePages(eventTag(event.slug)) };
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
