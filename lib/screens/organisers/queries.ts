import { findAccountByHandle } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import { hasOrganiserPage } from '@/lib/features/events/queries';

export async function findPublicOrganiser(handle: string): Promise<Account | null> {
  const account = await findAccountByHandle(handle);
  return account && (await hasOrganiserPage(account._id)) ? account : null;
}
