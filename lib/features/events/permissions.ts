import type { Caller } from '@/lib/features/accounts/session';
import type { Role } from '@/lib/features/accounts/roles';
import type { EventDocument } from './schema';

export type Permission = (account: Caller, event: EventDocument) => boolean;

function allow(...allowed: (Role | 'owner' | 'administrator')[]): Permission {
  return (account, { ownerId, team }) => {
    const role =
      ownerId === account._id
        ? 'owner'
        : team.find(({ accountId }) => accountId === account._id)?.role;
    // An API token has no power over the administration.
    const administers = account.administrator && !account.byApiToken;
    return allowed.some((name) => name === role || (name === 'administrator' && administers));
  };
}

// An administrator can take down abuse, but has no business with anyone's attendee list.
export const canEditEvent: Permission = (account, event) =>
  allow('administrator')(account, event) ||
  (!event.takenDown && allow('owner', 'co-organiser')(account, event));
export const canDeleteEvent = allow('owner', 'administrator');
export const canManageAttendees = allow('owner', 'co-organiser');
/** A suspended owner cannot sign in, so an administrator gives the money back in their place. */
export const canRefundEveryone: Permission = (account, event) =>
  canManageAttendees(account, event) ||
  (Boolean(event.takenDown) && allow('administrator')(account, event));
export const canSpeakForEvent = allow('owner', 'co-organiser');
export const canCheckIn = allow('owner', 'co-organiser', 'door');
export const canManageTeam = allow('owner');

/** A visitor who is not signed in, and so what a cached page may show. */
export const ANYONE = null;

/** A draft is only for those who can edit it. Any other event is for whoever has its link. */
export function canSeeEvent(account: Caller | typeof ANYONE, event: EventDocument): boolean {
  return event.status !== 'draft' || (account !== ANYONE && canEditEvent(account, event));
}
