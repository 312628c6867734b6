import { countActive } from '@/lib/features/attendees/queries';
import { events, whenFields, type EventInput } from '@/lib/features/events/schema';
import { dayOf, type SeriesDate } from '@/lib/features/series/occurrence';
import { series, type Series } from '@/lib/features/series/schema';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { isClientError, Refusal } from '@/lib/platform/http/refusal';
import { isDropped, type DateEdit } from './date-edit';
import { deleteEvent, isUnused } from './delete-event';
import { makeDates, takeOverTime } from './make-dates';
import type { NewPattern } from './new-pattern';
import { updateEvent } from './update-event';

export async function refuseToDropPeople(edits: DateEdit[]): Promise<void> {
  const dates = [];
  for (const { before } of edits.filter(isDropped))
    if (before.status !== 'cancelled' && (await countActive(before))) dates.push(before.startDate);
  const values = { count: dates.length, first: dates[0] ?? '' };
  if (dates.length > 0) throw new Refusal(409, 'dates_have_people', { values });
}

/** Does what is left of a new pattern. It is safe to repeat, and the job does so after a crash. */
export async function finishPattern(plan: Series): Promise<void> {
  if (!plan.unfinished) return;
  const { moves, added, deletesUnused } = plan.unfinished;
  for (const { eventId, changes, place } of moves) {
    let date = await events.findOne({ _id: eventId });
    if (date && date.series?.patternId !== plan.patternId)
      date = await updateEvent(eventId, changes, place).catch((error) => {
        // It has been edited since the plan was checked, and must not hold up the other dates.
        if (isClientError(error)) return null;
        throw error;
      });
    // It was cancelled first, so nobody can be given a seat between this look and the deletion.
    if (date?.series?.dropped && deletesUnused && (await isUnused(date))) await deleteEvent(date);
  }
  await makeDates(plan, added);
}

/** Of an edit, only what puts a date in its place is noted: a thousand descriptions would not fit. */
function moveOf({ before, changes, withSeries = {} }: DateEdit) {
  const noted = [...whenFields, 'status'].filter((field) => field in changes);
  const entries = noted.map((field) => [field, changes[field]]);
  return { eventId: before._id, changes: Object.fromEntries(entries), place: withSeries };
}

/**
 * Stores the new rule together with the moves that it takes, in one write that fails if someone
 * else has changed the pattern meanwhile:
 *
 *     rule + moves ── each date edited ── unused dates deleted ── dates added ── moves cleared
 */
export async function changePattern(
  { edits, template, pattern }: { edits: DateEdit[]; template: EventInput; pattern: NewPattern },
  { series: place, ownerId, team }: SeriesDate,
  deletesUnused: boolean,
): Promise<void> {
  const { repetition, patternId, replaces, madeThrough, added } = pattern;
  await enforceRateLimit(limits.seriesDates, ownerId, added.length);
  const $set = {
    ...repetition,
    template: { input: template, date: dayOf(repetition) },
    patternId,
    madeThrough,
    extendAt: takeOverTime(),
    unfinished: { moves: edits.map(moveOf), added, deletesUnused },
  };
  const write = series.findOneAndUpdate(
    { _id: place.id, patternId: replaces ?? { $exists: false } },
    { $set, $setOnInsert: { ownerId, team } },
    { upsert: true, returnDocument: 'after' },
  );
  const stored = (await unlessDuplicate(write)) && (await write);
  if (!stored) throw new Refusal(409, 'edit_conflict');

  for (const { before, changes, withSeries } of edits)
    await updateEvent(before._id, { ...changes, revision: undefined }, withSeries);
  await finishPattern(stored);
}
