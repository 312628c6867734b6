import { events, type EventDocument } from '@/lib/features/events/schema';
import { isSeriesDate } from '@/lib/features/series/occurrence';
import { followingDates } from '@/lib/features/series/queries';
import { series } from '@/lib/features/series/schema';
import { refuseIfMoneyOutstanding } from '@/lib/features/payments/outstanding';
import { Refusal } from '@/lib/platform/http/refusal';
import { serialise } from '@/lib/platform/jobs/serialise';
import { changePattern, finishPattern, refuseToDropPeople } from './change-pattern';
import type { Changes } from './check-edit';
import { changesAnything } from './date-edit';
import { deleteEvent } from './delete-event';
import { planEdit } from './plan-edit';
import { updateEvent } from './update-event';

/** Runs `work` alone on a series, once any change of pattern that a crash cut short is finished. */
export function serialiseSeries<T>(id: string, work: () => Promise<T>): Promise<T> {
  return serialise(`series:${id}`, async () => {
    const stored = await series.findOne({ _id: id });
    if (stored) await finishPattern(stored);
    return work();
  });
}

async function reread({ _id }: EventDocument): Promise<EventDocument> {
  const event = await events.findOne({ _id });
  if (!event) throw new Refusal(404, 'event_not_found');
  return event;
}

/**
 * Makes an edit to one date and to all that follow, in place, so every registration stays with its
 * date. For someone who may not delete events, a new pattern only cancels the dates that it drops.
 */
export async function updateFollowing(
  asked: EventDocument,
  changes: Changes,
  { mayDelete }: { mayDelete: boolean },
): Promise<EventDocument> {
  if (!isSeriesDate(asked)) return updateEvent(asked._id, changes);
  return serialiseSeries(asked.series.id, async () => {
    const event = await reread(asked);
    const { edits, template, pattern } = await planEdit(event, changes, 'following');
    if (pattern && template && isSeriesDate(event)) {
      if (changes.cancelDropped !== true) await refuseToDropPeople(edits);
      await changePattern({ edits, template, pattern }, event, mayDelete);
      return reread(event);
    }

    const [own, ...later] = edits;
    const updated = await updateEvent(event._id, own.changes, own.withSeries);
    if (template)
      await series.updateOne({ _id: asked.series.id }, { $set: { 'template.input': template } });
    for (const edit of later)
      if (
        changesAnything(edit) ||
        edit.withSeries?.day ||
        (edit.before.review && edit.changes.status)
      )
        await updateEvent(edit.before._id, edit.changes, edit.withSeries);
    return updated;
  });
}

/** Deletes a date and all that follow, which also ends the series. */
export async function deleteFollowing(asked: EventDocument): Promise<void> {
  if (!isSeriesDate(asked)) return deleteEvent(asked);
  return serialiseSeries(asked.series.id, async () => {
    const event = await reread(asked);
    await refuseIfMoneyOutstanding([event, ...(await followingDates(event))]);
    await series.deleteOne({ _id: asked.series.id });
    for (const date of [...(await followingDates(event)), event]) await deleteEvent(date);
  });
}
