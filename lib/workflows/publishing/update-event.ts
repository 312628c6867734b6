import { blurOf } from '@/lib/features/covers/queries';
import { EVENT_LISTS, eventTag } from '@/lib/features/events/cache-tags';
import { lookupOf } from '@/lib/features/events/lookup';
import {
  events,
  type EventDocument,
  type Lookup,
  type PlaceInSeries,
} from '@/lib/features/events/schema';
import { feedbackDueAfter } from '@/lib/features/feedback/ask';
import { announcementAfter } from '@/lib/features/followers/note';
import { newsAfter } from '@/lib/features/mailings/changes';
import { reminderTime } from '@/lib/features/mailings/reminders';
import { shortenHolds } from '@/lib/features/payments/everyone';
import { settleSeats } from '@/lib/features/registrations/settle';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { pushEditNote, queueEventWebhooks } from '@/lib/features/events/webhooks';
import { checkEdit, type Changes, type Edited } from './check-edit';
import { hasBeenPublic, keepOldSlug } from './slugs';
import { statusAfterEdit } from './review';

/** Stored with the edit itself, so that no crash can come between a change and the mail about it. */
function mailDueAfter(before: EventDocument, after: Edited & Lookup) {
  const isMoved = before.startsAt.getTime() !== after.startsAt.getTime();
  return {
    ...newsAfter(before, after),
    ...(isMoved && { remindAt: reminderTime(after) }),
    ...feedbackDueAfter(before, after),
    ...announcementAfter(before, after),
  };
}

/** Given when the edit is made to a date together with others of its series. */
export type WithSeries = Partial<PlaceInSeries>;

function placeAfter(
  { series: place, status }: EventDocument,
  after: Edited,
  withSeries?: WithSeries,
): PlaceInSeries | null {
  const cancelledAlone = after.status === 'cancelled' && !withSeries;
  const ownStatus = after.status !== status && { cancelledAlone, dropped: false };
  return place && { ...place, ...ownStatus, ...withSeries };
}

/** Null if another edit has come first, or another event has just taken the slug. */
async function store(before: EventDocument, edited: Edited, withSeries?: WithSeries) {
  const { _id, revision, cover, coverBlur } = before;
  const after = { ...edited, ...lookupOf(_id, edited) };
  const $set = {
    ...after,
    ...mailDueAfter(before, after),
    series: placeAfter(before, edited, withSeries),
    wasPublished: hasBeenPublic(before) || edited.status !== 'draft',
    coverBlur: edited.cover?.id === cover?.id ? coverBlur : await blurOf(edited),
    updatedAt: new Date(),
    'seats.unsettled': true,
  };
  // A seat that is being given out under the old capacity must be decided again.
  const $inc = { revision: 1, 'seats.version': 1 };
  if (edited.slug !== before.slug) await keepOldSlug(before);
  const write = events.findOneAndUpdate(
    { _id, revision },
    { $set, $inc, ...(await pushEditNote(before, edited)) },
    { returnDocument: 'after' },
  );
  return (await unlessDuplicate(write)) ? write : null;
}

/**
 * Changes the given fields and keeps the rest. With a `revision` among the changes, it is refused
 * if someone else has edited the event since.
 */
export async function updateEvent(
  id: string,
  changes: Changes,
  withSeries?: WithSeries,
): Promise<EventDocument> {
  for (;;) {
    const before = await events.findOne({ _id: id });
    if (!before) throw new Refusal(404, 'event_not_found');
    const edited = await checkEdit(before, changes);
    const allowed = changes.status ? await statusAfterEdit(before, edited.status) : {};
    const after = await store(before, { ...edited, ...allowed }, withSeries);
    if (!after) continue;

    await expirePages(EVENT_LISTS, eventTag(before.slug), eventTag(after.slug));
    await queueEventWebhooks(after);
    await settleSeats(id);
    if (after.currency && after.startsAt < before.startsAt) await shortenHolds(after);
    return after;
  }
}
