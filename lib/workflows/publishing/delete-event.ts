import { comments } from '@/lib/features/comments/schema';
import { collection } from '@/lib/platform/db/database';
import { queueChangeNotices } from '@/lib/features/mailings/changes';
import { mailings } from '@/lib/features/mailings/schema';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { registrations } from '@/lib/features/registrations/schema';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { retireSlug } from '@/lib/features/events/former-slugs';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { EVENT_LISTS, eventTag } from '@/lib/features/events/cache-tags';
import { eraseMail } from '@/lib/platform/mail/erase';

/** Noted first, so that neither a crash nor a request in flight leaves people's details behind. */
const deletions = collection<{ _id: string; at: Date }>('eventDeletions');

/** The importer's links from entries of a file to events. Only `eventId` matters here. */
const importLinks = collection<{ _id: string; eventId: string }>('importedEvents');

async function deleteBelongings(eventId: string): Promise<void> {
  await registrations.deleteMany({ eventId });
  await comments.deleteMany({ eventId });
  await importLinks.deleteMany({ eventId });
  await mailings.deleteMany({ eventId });
  // Mail that still waits, such as the news of a cancellation, goes out all the same.
  await eraseMail({ eventId }, { exceptWaiting: true });
}

export async function deleteEvent(event: EventDocument): Promise<void> {
  const { _id, slug, newsAt, demo } = event;
  // If it has only just been cancelled, its attendees must still hear of that.
  if (newsAt) await queueChangeNotices();
  await deletions.updateOne({ _id }, { $set: { at: new Date() } }, { upsert: true });
  // Its link is on posters and in mail, where it must not come to mean a stranger's event.
  if (!demo) await retireSlug(event);
  await events.deleteOne({ _id });
  await expirePages(EVENT_LISTS, eventTag(slug));
  await deleteBelongings(_id);
}

export async function finishDeletions(): Promise<void> {
  const due = await deletions
    .find({ at: { $lt: new Date(Date.now() - MINUTE) } }, { limit: 500 })
    .toArray();
  for (const { _id } of due) {
    if (!(await events.findOne({ _id }))) await deleteBelongings(_id);
    await deletions.deleteOne({ _id });
  }
}
