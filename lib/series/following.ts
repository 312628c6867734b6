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
import { movedBy } from './occurrence';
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

const together = ['start', 'end', 'timeZone', 'repeatedHour'] as const;

/** The fields that an edit really changes. A start and an end only make sense together. */
function changedFields(before: EventInput, after: EventInput): (keyof EventInput)[] {
  const changed = eventInput
    .keyof()
    .options.filter((field) => !isSame(before[field], after[field]));
  return together.some((field) => changed.includes(field)) ? [...changed, ...together] : changed;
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
  const changesOn = (ruleDate: string, own: EventInput) => {
    // A new day is counted from the rule's dates. A new time of day leaves each date where it is.
    const moved = changesDay
      ? movedBy(edited, place.date, ruleDate)
      : movedBy(edited, event.startDate, own.start.slice(0, 10));
    // A date with a status of its own keeps it: publishing revives none, and cancelling shows no draft.
    const followsStatus =
      changes.status === 'cancelled' ? own.status === 'published' : own.status === event.status;
    return {
      ...Object.fromEntries(fields.map((field) => [field, moved[field]])),
      status: followsStatus ? edited.status : own.status,
    };
  };

  const updated = await updateEvent(event._id, changes);
  const plan = await series.findOne({ _id: place.id });
  if (plan) {
    const input = { ...plan.template.input, ...changesOn(plan.template.date, plan.template.input) };
    await series.updateOne({ _id: place.id }, { $set: { 'template.input': input } });
  }
  for (const later of await followingDates(event)) {
    await updateEvent(later._id, changesOn(later.series?.date ?? later.startDate, later));
  }
  return updated;
}

/** Deletes a date and all that follow, which also ends the series. */
export async function deleteFollowing(event: EventDocument): Promise<void> {
  if (event.series) await series.deleteOne({ _id: event.series.id });
  for (const date of [...(await followingDates(event)), event]) await deleteEvent(date);
}
