import { findAccount } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import { events } from '@/lib/features/events/schema';
import { restraintOf } from '@/lib/features/mail-rules/hold';
import { batchesById } from '@/lib/platform/db/paging';
import { outbox, queueMail } from '@/lib/platform/mail/outbox';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { announcementFor, messageIdOf } from './letter';
import { currentNews, dueOf, newsOf, type News } from './news';
import { followersOf } from './queries';
import { announcements, followers, type Announcement } from './schema';

// The write that lists an event marks it as due. From there, for each organiser:
//
//     time stored ── a copy for each follower, keyed by that time ── events marked ── finished
//
// After a crash the same time is read again, so the copies that exist are not made twice.

/** An import or an evening's work is over once nothing has been listed for this long. */
const QUIET = 10 * MINUTE;
const LONGEST_WAIT = 2 * HOUR;

const ago = (ms: number) => new Date(Date.now() - ms);

async function isStillListing(ownerId: string): Promise<boolean> {
  const due = dueOf(ownerId);
  if (!(await events.findOne({ ...due, listedAt: { $gt: ago(QUIET) } }))) return false;
  return !(await events.findOne({ ...due, listedAt: { $lte: ago(LONGEST_WAIT) } }));
}

/** Mail that is held would pile up, and then arrive on one day. The events wait in its place. */
async function isHeldUp(owner: Account): Promise<boolean> {
  if (restraintOf(owner) === 'unverified') return true;
  return (await outbox.findOne({ messageId: messageIdOf(owner._id), status: 'held' })) !== null;
}

/** An event that has left the lists meanwhile is announced when it comes back. */
async function markAnnounced(ownerId: string, upTo: Date): Promise<void> {
  const covered = { ...dueOf(ownerId), listedAt: { $lte: upTo } };
  await events.updateMany({ ...covered, listed: true }, { $set: { announcement: 'done' } });
  await events.updateMany({ ...covered, listed: false }, { $unset: { announcement: '' } });
}

async function send(owner: Account, announcement: Announcement): Promise<void> {
  const { at } = announcement;
  const news = await currentNews(announcement);
  for await (const batch of batchesById(followers, followersOf(owner._id))) {
    const mails = batch.flatMap((follower) => announcementFor(follower, owner, news, at) ?? []);
    if (mails.length > 0) await queueMail(mails);
  }
  await markAnnounced(owner._id, at);
  await announcements.updateOne({ _id: owner._id, at }, { $set: { finished: true } });
}

/** Whether any follower would get a mail. If not, the day's one announcement is not used up. */
async function hasReaders(ownerId: string, news: News[]): Promise<boolean> {
  const times = news.map(({ event }) => Number(event.listedAt));
  if (times.length === 0) return false;
  const confirmedAt = { $gt: new Date(0), $lte: new Date(Math.max(...times)) };
  return (await followers.findOne({ organiserId: ownerId, confirmedAt })) !== null;
}

async function announceFor(ownerId: string): Promise<void> {
  const at = new Date();
  const owner = await findAccount(ownerId);
  if (!owner || !(await followers.findOne(followersOf(ownerId)))) return markAnnounced(ownerId, at);

  const last = await announcements.findOne({ _id: ownerId });
  if (last && !last.finished) return send(owner, last);
  if (last && last.at > ago(DAY)) return;
  if ((await isHeldUp(owner)) || (await isStillListing(ownerId))) return;
  const found = await newsOf(ownerId, at);
  if (!(await hasReaders(ownerId, found))) return markAnnounced(ownerId, at);

  const news = found.map(({ event, hasMoreDates }) => ({ eventId: event._id, hasMoreDates }));
  // A runner that has outlived its lease may have begun one meanwhile, and then this changes nothing.
  const begun = { at, news, finished: false };
  if (last) await announcements.updateOne({ _id: ownerId, at: last.at }, { $set: begun });
  else await announcements.updateOne({ _id: ownerId }, { $setOnInsert: begun }, { upsert: true });
  const stored = await announcements.findOne({ _id: ownerId, at });
  if (stored) await send(owner, stored);
}

export const nextEventToAnnounce = (afterOwner = '') =>
  events.findOne({ announcement: 'due', ownerId: { $gt: afterOwner } }, { sort: { ownerId: 1 } });

/** Tells the followers of each organiser who has listed something, at most once in 24 hours. */
export async function queueAnnouncements(): Promise<void> {
  for (let event; (event = await nextEventToAnnounce(event?.ownerId));)
    await announceFor(event.ownerId);
}
