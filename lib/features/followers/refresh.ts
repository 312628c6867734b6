import { findAccount } from '@/lib/features/accounts/queries';
import type { Mail } from '@/lib/platform/mail/outbox';
import { reword } from '@/lib/platform/mail/reword';
import { announcementFor, mailKeyOf, messageIdOf } from './letter';
import { currentNews } from './news';
import { announcements, followers } from './schema';

/**
 * An announcement can wait for its organiser's budget for days. So just before a copy goes, it loses
 * the events, and the addresses, that are no longer public. Any other mail passes.
 */
export async function isStillAnnouncing(mail: Mail): Promise<boolean> {
  const { key, accountId, messageId, personId } = mail;
  if (!accountId || messageId !== messageIdOf(accountId)) return true;
  const latest = await announcements.findOne({ _id: accountId });
  const follower = await followers.findOne({ _id: personId });
  const owner = await findAccount(accountId);
  // Only a mail server that fails for a day lets the next announcement overtake a copy.
  if (!latest || !follower || !owner || key !== mailKeyOf(latest.at, personId)) return true;
  const current = announcementFor(follower, owner, await currentNews(latest), latest.at);
  return reword(mail, current?.letter ?? null);
}
