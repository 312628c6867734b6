import { comments } from '@/lib/features/comments/schema';
import { dropMailAbout } from '@/lib/features/mail-rules/drop';
import { collection } from '@/lib/platform/db/database';
import { queueChangeNotices } from '@/lib/features/mailings/changes';
import { mailings } from '@/lib/features/mailings/schema';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { refuseIfMoneyOutstanding } from '@/lib/features/payments/outstanding';
import { registrations } from '@/lib/features/registrations/schema';
import { writeMoves } from '@/lib/features/registrations/write-moves';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { retireSlug } from '@/lib/features/events/former-slugs';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { EVENT_LISTS, eventTag } from '@/lib/features/events/cache-tags';
import { eraseMail } from '@/lib/platform/mail/erase';
import { queueDeletionWebhooks } from '@/lib/features/events/webhooks';
import { uploads } from '@/lib/features/covers/schema';
import { invitees } from '@/lib/features/guest-list/schema';
import { importLinks } from './import-links';

/** Noted first, so that neither a crash nor a request in flight leaves people's details behind. */
const deletions = collection<Deletion>('eventDeletions');

interface Deletion {
  _id: string;
  at: Date;
  /** For the webhooks. A deletion that the first release noted has neither. */
  slug?: string;
  ownerId?: string;
}

async function deleteBelongings({
  _id: eventId,
  slug,
  ownerId,
}: Omit<Deletion, 'at'>): Promise<void> {
  await registrations.deleteMany({ eventId });
  await invitees.deleteMany({ eventId });
  await comments.deleteMany({ eventId });
  await importLinks.deleteMany({ eventId });
  await mailings.deleteMany({ eventId });
  // Mail that still waits, such as the news of a cancellation, goes out all the same.
  await eraseMail({ eventId }, { exceptWaiting: true });
  if (slug && ownerId) await queueDeletionWebhooks(eventId, slug, ownerId);
}

/** Deletes only under the seat counter that it has checked, so nobody can book in between. */
async function deleteUnlessMoneyOutstanding(_id: string): Promise<void> {
  for (let event; (event = await events.findOne({ _id }));) {
    await writeMoves(event);
    await refuseIfMoneyOutstanding([event]);
    await events.deleteOne({ _id, 'seats.version': event.seats.version });
  }
}

/** Whether deleting an event would take nothing from anyone. */
export async function isUnused({ _id: eventId }: EventDocument): Promise<boolean> {
  return !((await registrations.findOne({ eventId })) ?? (await comments.findOne({ eventId })));
}

export async function deleteEvent(event: EventDocument): Promise<void> {
  const { _id, slug, ownerId, newsAt, demo } = event;
  // Also before anything is noted, so that the usual refusal leaves no trace.
  await refuseIfMoneyOutstanding([event]);
  // If it has only just been cancelled, its attendees must still hear of that.
  if (newsAt) await queueChangeNotices();
  await deletions.updateOne({ _id }, { $set: { at: new Date(), slug, ownerId } }, { upsert: true });
  // Its link is on posters and in mail, where it must not come to mean a stranger's event.
  if (!demo) await retireSlug(event);
  await deleteUnlessMoneyOutstanding(_id);
  await expirePages(EVENT_LISTS, eventTag(slug));
  await deleteBelongings(event);
  // Held or folded tickets would arrive long after their event has gone.
  if (event.status !== 'cancelled') await dropMailAbout([_id], ['held', 'folded']);
  // Another event may have the same cover, so the next sweep decides.
  if (event.cover)
    await uploads.updateOne({ _id: event.cover.id }, { $set: { checkAt: new Date() } });
}

export async function finishDeletions(): Promise<void> {
  const due = await deletions
    .find({ at: { $lt: new Date(Date.now() - MINUTE) } }, { limit: 500 })
    .toArray();
  for (const deletion of due) {
    const { _id } = deletion;
    if (!(await events.findOne({ _id }))) await deleteBelongings(deletion);
    await deletions.deleteOne({ _id });
  }
}
