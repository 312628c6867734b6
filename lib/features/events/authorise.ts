import type { Account } from '@/lib/features/accounts/schema';
import { requireAccount } from '@/lib/features/accounts/session';
import type { Call } from '@/lib/platform/http/call';
import { Refusal } from '@/lib/platform/http/refusal';
import { ANYONE, canSeeEvent, type Permission } from './permissions';
import { findEvent } from './queries';
import type { EventDocument } from './schema';

/** The signed-in account and the event, or else a 401, 404 or 403. A stranger's draft is a 404. */
export async function authorise(
  request: Parameters<typeof requireAccount>[0],
  slug: string,
  permission: Permission,
): Promise<{ account: Account; event: EventDocument }> {
  const account = await requireAccount(request);
  const event = await findEvent(slug, account._id);
  if (event && permission(account, event)) return { account, event };
  throw event && canSeeEvent(ANYONE, event)
    ? new Refusal(403, 'forbidden')
    : new Refusal(404, 'event_not_found');
}

/** The same, for the event that an API route's path names. */
export const authoriseEvent = (call: Call, permission: Permission) =>
  authorise(call.request, call.param('slug'), permission);
