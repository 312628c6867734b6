import { accounts, type Account } from '@/lib/features/accounts/schema';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { meta } from '@/lib/platform/db/meta';
import { findEvent } from '@/lib/features/events/queries';
import { events } from '@/lib/features/events/schema';
import { EVENT_LISTS } from '@/lib/features/events/cache-tags';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { inviteAdministrator } from '@/lib/features/teams/invitations';
import { links } from '@/lib/features/accounts/links';
import { publishWaitingOf } from './decide-review';

export async function featureEvent(slug: string, featured: boolean): Promise<void> {
  const event = await findEvent(slug);
  if (!event) throw new Refusal(404, 'event_not_found');
  await events.updateOne({ _id: event._id }, { $set: { featured } });
  await expirePages(EVENT_LISTS);
}

type Rights = Partial<Pick<Account, 'trusted' | 'administrator' | 'publishing'>>;

/** What waited for a right follows by itself: held mail within seconds, and events at once. */
export async function setRights(by: Account, _id: string, rights: Rights): Promise<void> {
  // Nobody can demote themselves, so there is always an administrator left.
  if (_id === by._id && rights.administrator === false) throw new Refusal(409, 'not_on_self');
  const { matchedCount } = await accounts.updateOne({ _id }, { $set: rights });
  if (matchedCount === 0) throw new Refusal(404, 'not_found');
  // Their open invitations go, since they know the links and could use them themselves.
  if (rights.administrator === false)
    await links.deleteMany({ accountId: _id, purpose: 'organiser' });
  if (rights.publishing === 'allowed') await publishWaitingOf(_id);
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
