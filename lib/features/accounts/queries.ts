import { addressKey, addressSpelling } from '@/lib/platform/text/address';
import { isSlug } from '@/lib/platform/text/slug';
import { accounts, type Account } from './schema';

export function findAccount(id: string): Promise<Account | null> {
  return accounts.findOne({ _id: id });
}

/** The first release gave each spelling of a domain its own account, and both keep their sign-in. */
export async function findAccountByEmail(email: string): Promise<Account | null> {
  const [spelled, emailKey] = [addressSpelling(email), addressKey(email)];
  const twin = spelled === emailKey ? null : await accounts.findOne({ emailKey: spelled });
  return twin ?? accounts.findOne({ emailKey });
}

export async function findAccountByHandle(handle: string): Promise<Account | null> {
  return isSlug(handle) ? accounts.findOne({ handle }) : null;
}
