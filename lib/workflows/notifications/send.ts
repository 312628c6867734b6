import { findAccount } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import { NOTIFICATIONS, withOptOut } from '@/lib/features/mail-rules/opt-out';
import { frequencyOf, mailLocaleOf } from '@/lib/features/notifications/commands';
import { notifications, notificationSettings } from '@/lib/features/notifications/schema';
import type { Notification } from '@/lib/features/notifications/schema';
import { queueMail } from '@/lib/platform/mail/outbox';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { letterAbout } from './letter';
import { MAX_ITEMS } from './queries';

/** A rush is taken to be over after this long without a new item. */
const QUIET_MS = 15_000;
/** The longest that a rush puts a mail off, and the shortest time between two. */
const INTERVAL_MS = 10 * MINUTE;
/** In UTC. */
const DAILY_AT_MS = 7 * HOUR;

const unmailed = { dueAt: { $gt: new Date(0) } };

async function timeToMail({ _id }: Account, noted: Notification[]): Promise<Date> {
  const { daily, mailedAt = new Date(0) } = (await notificationSettings.findOne({ _id })) ?? {};
  const times = noted.map(({ createdAt }) => createdAt.getTime());
  const [first, last] = [Math.min(...times), Math.max(...times)];
  if (daily) return new Date(first + DAY - ((first - DAILY_AT_MS) % DAY));
  const rushEnds = Math.min(last + QUIET_MS, first + INTERVAL_MS);
  return new Date(Math.max(rushEnds, mailedAt.getTime() + INTERVAL_MS));
}

async function mail(account: Account, noted: Notification[]): Promise<void> {
  const { _id, email } = account;
  const locale = await mailLocaleOf(account);
  const letter = await letterAbout(account, noted, locale);
  if (!letter) return;
  const key = `notification:${noted[0]?._id}`;
  const outgoing = { key, to: email, locale, personId: _id, letter, cause: 'visitor' as const };
  await queueMail([await withOptOut(outgoing, NOTIFICATIONS, _id)]);
  const update = { $set: { mailedAt: new Date() } };
  await notificationSettings.updateOne({ _id }, update, { upsert: true });
}

/** Mails an account all that is new in one mail, or else puts it off until the time for that. */
async function notify(accountId: string): Promise<void> {
  const noted = await notifications
    .find({ accountId, ...unmailed }, { sort: { dueAt: 1 }, limit: MAX_ITEMS })
    .toArray();
  const account = await findAccount(accountId);
  let dueAt: Date | null = null;
  if (account && !account.suspended && (await frequencyOf(account)) !== 'never') {
    const time = await timeToMail(account, noted);
    if (time > new Date()) dueAt = time;
    else await mail(account, noted);
  }
  const changed = noted.filter((each) => each.dueAt?.getTime() !== dueAt?.getTime());
  const ids = changed.map(({ _id }) => _id);
  await notifications.updateMany({ _id: { $in: ids } }, { $set: { dueAt } });
}

export const nextNotificationDue = () =>
  notifications.findOne({ dueAt: { ...unmailed.dueAt, $lte: new Date() } });

export async function queueNotifications(): Promise<void> {
  // Each account once a run, so that a rush which goes on does not keep the job going with it.
  const done: string[] = [];
  const due = { dueAt: { ...unmailed.dueAt, $lte: new Date() }, accountId: { $nin: done } };
  for (let next; (next = await notifications.findOne(due));) {
    await notify(next.accountId);
    done.push(next.accountId);
  }
}
