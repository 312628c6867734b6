import { findAccount } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import type { EventDocument } from '@/lib/features/events/schema';
import { restraintOf } from '@/lib/features/mail-rules/hold';
import type { Cause } from '@/lib/platform/mail/outbox';
import type { Registration } from './schema';

/** All the mails of one rush or one mailing share a reading of the event, and so of its team. */
const teams = new WeakMap<EventDocument, Map<string, Promise<Account | null>>>();

async function memberOf(event: EventDocument, accountId: string): Promise<Account | null> {
  if (accountId !== event.ownerId && !event.memberIds.includes(accountId)) return null;
  const team = teams.get(event) ?? new Map<string, Promise<Account | null>>();
  const member = team.get(accountId) ?? findAccount(accountId);
  teams.set(event, team.set(accountId, member));
  return member;
}

export const ownerOf = (event: EventDocument) => memberOf(event, event.ownerId);

async function ownersRestraint(event: EventDocument) {
  const owner = await ownerOf(event);
  return owner && restraintOf(owner);
}

/** Mail that is never held must not carry a note or a reason from an unverified account. */
export async function mayQuoteOwner(event: EventDocument): Promise<boolean> {
  return (await ownersRestraint(event)) !== 'unverified';
}

/** Who is behind a mail about a registration. `byVisitor` says that a public form can lead to it. */
export async function causeOf(
  event: EventDocument,
  { addedBy }: Registration,
  byVisitor = false,
): Promise<Cause> {
  if (addedBy) {
    // The owner takes over from someone who has left or been suspended, whose mail would be dropped.
    const adder = await memberOf(event, addedBy);
    return { accountId: adder && !adder.suspended ? addedBy : event.ownerId };
  }
  if (byVisitor) return 'visitor';
  // An owner whom nobody has trusted could register strangers, and then edit the event in a loop.
  return (await ownersRestraint(event)) ? 'untrusted' : 'site';
}
