import { findAccountByHandle } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import { events } from '@/lib/features/events/schema';

/** Null until the account has published something: signing up makes nobody public. */
export async function findPublicOrganiser(handle: string): Promise<Account | null> {
  const account = await findAccountByHandle(handle);
  const published =
    account && (await events.findOne({ ownerId: account._id, status: { $ne: 'draft' } }));
  return published && account;
}
