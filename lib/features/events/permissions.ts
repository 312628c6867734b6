import type { Account } from '@/lib/features/accounts/schema';
import { requireAccount } from '@/lib/features/accounts/session';
import type { Call } from '@/lib/platform/http/call';
import { Refusal } from '@/lib/platform/http/refusal';
import { findEvent } from './queries';
import type { EventDocument, Role } from './schema';

export type Permission = (account: Account, event: EventDocument) => boolean;

function allow(...allowed: (Role | 'owner' | 'administrator')[]): Permission {
  return (account, { ownerId, team }) => {
    const role =
      ownerId === account._id
        ? 'owner'
        : team.find(({ accountId }) => accountId === account._id)?.role;
    return allowed.some(
      (name) => name === role || (name === 'administrator' && account.administrator),
    );
  };
}

// An administrator can take down abuse, but has no business with anyone's attendee list.
export const canEditEvent = allow('owner', 'co-organiser', 'administrator');
export const canDeleteEvent = allow('owner', 'administrator');
export const canManageAttendees = allow('owner', 'co-organiser');
export const canSpeakForEvent = allow('owner', 'co-organiser');
export const canCheckIn = allow('owner', 'co-organiser', 'door');
export const canManageTeam = allow('owner');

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

/** The same, for the event that an API route's path names. */
export const authoriseEvent = (call: Call, permission: Permission) =>
  authorise(call.request, call.param('slug'), permission);
