import { unlistedIfInvited } from '@/lib/features/events/audience';
import { blurOf } from '@/lib/features/covers/queries';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { newId } from '@/lib/platform/db/ids';
import { feedbackDueAfter } from '@/lib/features/feedback/ask';
import { announcementAfter } from '@/lib/features/followers/note';
import { reminderTime } from '@/lib/features/mailings/reminders';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { noSeats } from '@/lib/features/events/seat-counter';
import { lookupOf } from '@/lib/features/events/lookup';
import { refuseImpossibleWindow } from '@/lib/features/events/registration-window';
import { scheduleOf } from '@/lib/features/events/schedule';
import { events, type EventDocument, type EventInput } from '@/lib/features/events/schema';
import { EVENT_LISTS, eventTag } from '@/lib/features/events/cache-tags';
import { queueEventWebhooks } from '@/lib/features/events/webhooks';
import { notesFor } from '@/lib/platform/webhooks/notes';
import { slugFromTitle } from './slugs';
import { checkPrices } from './check-prices';
import { statusOfNew } from './review';

type Origin = Pick<EventDocument, 'ownerId'> &
  Partial<Pick<EventDocument, '_id' | 'team' | 'series' | 'featured' | 'demo' | 'source'>>;

/** Given an `_id` that is already there, it returns that event and changes nothing. */
export async function createEvent(input: EventInput, origin: Origin): Promise<EventDocument> {
  const { _id = newId(), team = [], series = null, ownerId } = origin;
  const now = new Date();
  const scheduled = {
    ...unlistedIfInvited(input),
    ...scheduleOf(input),
    ...(await statusOfNew({ ownerId, series }, input.status)),
  };
  // A series is checked once, as a whole.
  if (!series) {
    refuseImpossibleWindow(scheduled);
    await checkPrices(input, ownerId);
  }
  const lookup = lookupOf(_id, scheduled);
  const unnamed = {
    ...scheduled,
    ...lookup,
    featured: false,
    demo: false,
    ...origin,
    _id,
    team,
    memberIds: [ownerId, ...team.map(({ accountId }) => accountId)],
    series,
    wasPublished: scheduled.status !== 'draft',
    coverBlur: await blurOf(input),
    revision: 0,
    seats: noSeats,
    newsAt: null,
    webhookNotes: await notesFor(ownerId, 'event.created'),
    remindAt: reminderTime(scheduled),
    ...feedbackDueAfter(null, scheduled),
    ...announcementAfter(null, lookup, now),
    createdAt: now,
    updatedAt: now,
  };

  for (;;) {
    const event = { ...unnamed, slug: await slugFromTitle(unnamed) };
    if (await unlessDuplicate(events.insertOne(event))) {
      await expirePages(EVENT_LISTS, eventTag(event.slug));
      await queueEventWebhooks(event);
      return event;
    }
    const existing = origin._id && (await events.findOne({ _id }));
    if (existing) return existing;
  }
}
