import { unlessDuplicate } from '@/lib/db/errors';
import { newId } from '@/lib/db/ids';
import { reminderTime } from '@/lib/mailings/reminders';
import { expirePages } from '@/lib/page-cache/changes';
import { noSeats } from '@/lib/registrations/schema';
import { slugCandidate, slugify } from '@/lib/text/slug';
import { lookupOf } from './lookup';
import { scheduleOf } from './schedule';
import { events, type EventDocument, type EventInput } from './schema';
import { EVENT_LISTS, eventSubject } from './subjects';

type Origin = Pick<EventDocument, 'ownerId'> & Partial<Pick<EventDocument, 'featured' | 'demo'>>;

export async function createEvent(input: EventInput, origin: Origin): Promise<EventDocument> {
  const _id = newId();
  const now = new Date();
  const scheduled = { ...input, ...scheduleOf(input) };
  const unnamed = {
    _id,
    ...scheduled,
    ...lookupOf(_id, scheduled),
    featured: false,
    demo: false,
    ...origin,
    revision: 0,
    seats: noSeats,
    newsAt: null,
    remindAt: reminderTime(scheduled),
    createdAt: now,
    updatedAt: now,
  };

  for (let attempt = 1; ; attempt++) {
    const event = { ...unnamed, slug: slugCandidate(slugify(input.title) || 'event', attempt) };
    if (await unlessDuplicate(events.insertOne(event))) {
      await expirePages(EVENT_LISTS, eventSubject(event.slug));
      return event;
    }
  }
}
