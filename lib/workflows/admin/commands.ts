import { accounts } from '@/lib/features/accounts/schema';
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

/** Its held mail goes within seconds. */
export async function trustAccount(_id: string, trusted: boolean): Promise<void> {
  const { matchedCount } = await accounts.updateOne({ _id }, { $set: { trusted } });
  if (matchedCount === 0) throw new Refusal(404, 'not_found');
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
