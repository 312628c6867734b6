import { links } from '@/lib/features/accounts/links';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { meta } from '@/lib/platform/db/meta';
import { findEvent } from '@/lib/features/events/queries';
import { events } from '@/lib/features/events/schema';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { inviteAdministrator } from '@/lib/features/teams/invitations';

export async function featureEvent(slug: string, featured: boolean): Promise<void> {
  const event = await findEvent(slug);
  if (!event) throw new Refusal(404, 'event_not_found');
  await events.updateOne({ _id: event._id }, { $set: { featured } });
  await expirePages(EVENT_LISTS);
}

/** Ends the account's sessions for good: lifting the suspension does not bring them back. */
export async function suspendAccount(by: Account, _id: string, suspended: boolean): Promise<void> {
  if (_id === by._id) throw new Refusal(409, 'suspend_self');
  const update = { $set: { suspended }, $inc: { sessionVersion: Number(suspended) } };
  const { matchedCount } = await accounts.updateOne({ _id }, update);
  if (matchedCount === 0) throw new Refusal(404, 'not_found');
  // They know the links of the invitations that they have sent.
  if (suspended) await links.deleteMany({ accountId: _id });
}

/** What the console should say while the site has no administrator. The link comes only once. */
export async function administratorAdvice(): Promise<string | null> {
  if (await accounts.findOne({ administrator: true })) return null;
  const isFirstStart = await unlessDuplicate(
    meta.insertOne({ _id: 'started', value: new Date().toISOString() }),
  );
  return isFirstStart
    ? `To become the administrator, open this link within a day: ${await inviteAdministrator()}`
    : 'There is no administrator yet. "turnout admin" prints a link that makes one.';
}
