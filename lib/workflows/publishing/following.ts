import { deleteEvent } from '@/lib/workflows/publishing/delete-event';
import {
  eventInput,
  events,
  whenFields,
  type EventDocument,
  type EventInput,
} from '@/lib/features/events/schema';
import { checkEdit } from '@/lib/workflows/publishing/check-edit';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { invalidField } from '@/lib/platform/http/refusal';
import { movedBy, ruleMovedBy } from '@/lib/features/series/occurrence';
import { partsOf } from '@/lib/features/series/rule';
import { series } from '@/lib/features/series/schema';

/** What an edit is passed on to: a later date, or the template of those still to be made. */
type Target = EventInput & Partial<Pick<EventDocument, 'series'>>;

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

/** The fields that an edit really changes. */
function changedFields(before: EventInput, after: EventInput): (keyof EventInput)[] {
  const changed = eventInput
    .keyof()
    .options.filter((field) => !isSame(before[field], after[field]));
  return whenFields.some((field) => changed.includes(field))
    ? [...changed, ...whenFields]
    : changed;
}

/** A date with a status of its own keeps it: publishing revives none, and cancelling shows no draft. */
function followsStatus(own: Target, event: EventDocument, asked: unknown): boolean {
  if (asked === 'cancelled') return own.status === 'published';
  return own.status === event.status && !own.series?.cancelledAlone;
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
  const edited = await checkEdit(event, changes);
  const changesDay = edited.startDate !== event.startDate;
  // A day after the first Tuesday is not always the first Wednesday.
  if (changesDay && /MONTHLY|YEARLY/.test(partsOf(place.repeat).FREQ ?? ''))
    throw invalidField('start', 'series_day_fixed');

  const fields = changedFields(event, edited);
  const changesOn = (own: Target, ruleDate = own.series?.date ?? place.date) => {
    // A new day is counted from the rule's dates. A new time of day leaves each date where it is.
    const moved = changesDay
      ? movedBy(edited, place.date, ruleDate)
      : movedBy(edited, event.startDate, own.start.slice(0, 10));
    return {
      ...Object.fromEntries(fields.map((field) => [field, moved[field]])),
      status: followsStatus(own, event, changes.status) ? edited.status : own.status,
    };
  };
  // A date that refused halfway would leave the edit half made, and repeating it would change nothing.
  for (const later of await followingDates(event)) await checkEdit(later, changesOn(later));

  const withSeries = changesDay
    ? { movedRepeat: ruleMovedBy(place.repeat, place.date, edited.startDate) }
    : {};
  const updated = await updateEvent(event._id, changes, withSeries);
  const template = (await series.findOne({ _id: place.id }))?.template;
  if (template) {
    const input = { ...template.input, ...changesOn(template.input, template.date) };
    await series.updateOne({ _id: place.id }, { $set: { 'template.input': input } });
  }
  for (const later of await followingDates(event))
    await updateEvent(later._id, changesOn(later), withSeries);
  return updated;
}

/** Deletes a date and all that follow, which also ends the series. */
export async function deleteFollowing(event: EventDocument): Promise<void> {
  if (event.series) await series.deleteOne({ _id: event.series.id });
  for (const date of [...(await followingDates(event)), event]) await deleteEvent(date);
}
