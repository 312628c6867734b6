import { deleteEvent } from '@/lib/events/delete';
import {
  eventInput,
  events,
  inputOf,
  type EventDocument,
  type EventInput,
} from '@/lib/events/schema';
import { updateEvent } from '@/lib/events/update';
import { parse } from '@/lib/http/parse';
import { invalidField } from '@/lib/http/refusal';
import { movedBy, timeFields } from './occurrence';
import { partsOf } from './rule';
import { series } from './schema';

/** The dates of its series after this one, soonest first. */
export async function followingDates({ series: place }: EventDocument): Promise<EventDocument[]> {
  if (!place) return [];
  return events
    .find(
      { 'series.id': place.id, 'series.date': { $gt: place.date } },
      { sort: { 'series.date': 1 } },
    )
    .toArray();
}

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** The fields that an edit really changes. Times only make sense together, so they go as one. */
function changedFields(before: EventInput, after: EventInput): (keyof EventInput)[] {
  const changed = eventInput
    .keyof()
    .options.filter((field) => !isSame(before[field], after[field]));
  const times = [...timeFields, 'timeZone', 'repeatedHour'] as const;
  return times.some((field) => changed.includes(field)) ? [...changed, ...times] : changed;
}

/**
 * Makes an edit to one date and to all that follow, in place, so every registration stays with its
 * date. Fields that the edit leaves alone keep whatever each date has of its own.
 */
export async function updateFollowing(
  event: EventDocument,
  changes: Record<string, unknown>,
): Promise<EventDocument> {
  const { series: place } = event;
  if (!place) return updateEvent(event._id, changes);

  const edited = parse(eventInput, { ...inputOf(event), ...changes });
  const changesDay = !edited.start.startsWith(event.startDate);
  // A day after the first Tuesday is not always the first Wednesday.
  if (changesDay && /MONTHLY|YEARLY/.test(partsOf(place.repeat).FREQ ?? ''))
    throw invalidField('start', 'series_day_fixed');

  const fields = changedFields(inputOf(event), edited);
  if (changes.status === 'cancelled') fields.push('status');
  // A new day is counted from the rule's dates. A new time of day leaves each date where it is.
  const changesOn = (ruleDate: string, { start }: EventInput) => {
    const moved = changesDay
      ? movedBy(edited, place.date, ruleDate)
      : movedBy(edited, event.startDate, start.slice(0, 10));
    return Object.fromEntries(fields.map((field) => [field, moved[field]]));
  };

  const updated = await updateEvent(event._id, changes);
  const plan = await series.findOne({ _id: place.id });
  if (plan) {
    const input = { ...plan.template.input, ...changesOn(plan.template.date, plan.template.input) };
    await series.updateOne({ _id: place.id }, { $set: { 'template.input': input } });
  }
  for (const later of await followingDates(event)) {
    const own = changesOn(later.series?.date ?? later.startDate, later);
    // Publishing a series must not bring back a date that was cancelled by itself.
    if (later.status === 'cancelled' && event.status !== 'cancelled') delete own.status;
    await updateEvent(later._id, own);
  }
  return updated;
}

/** Deletes a date and all that follow, which also ends the series. */
export async function deleteFollowing(event: EventDocument): Promise<void> {
  if (event.series) await series.deleteOne({ _id: event.series.id });
  for (const date of [...(await followingDates(event)), event]) await deleteEvent(date);
}
