import type { Account } from '@/lib/accounts/schema';
import { requireAccount } from '@/lib/accounts/session';
import { Refusal } from '@/lib/http/refusal';
import { findEvent } from './queries';
import type { EventDocument } from './schema';

export type Permission = (account: Account, event: EventDocument) => boolean;

export const canEditEvent: Permission = (account, event) => event.ownerId === account._id;
export const canDeleteEvent: Permission = canEditEvent;
export const canManageAttendees: Permission = canEditEvent;
export const canCheckIn: Permission = canEditEvent;

/** The signed-in account and the event, or else a 401, 404 or 403. A stranger's draft is a 404. */
export async function authorise(
  request: Parameters<typeof requireAccount>[0],
  slug: string,
  permission: Permission,
): Promise<{ account: Account; event: EventDocument }> {
  const account = await requireAccount(request);
  const event = await findEvent(slug);
  if (event && permission(account, event)) return { account, event };
  throw event && event.status !== 'draft'
    ? new Refusal(403, 'forbidden')
    : new Refusal(404, 'event_not_found');
}
