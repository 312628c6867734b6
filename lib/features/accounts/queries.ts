import { addressKey } from '@/lib/platform/text/address';
import { isSlug } from '@/lib/platform/text/slug';
import { accounts, type Account } from './schema';

export function findAccount(id: string): Promise<Account | null> {
  return accounts.findOne({ _id: id });
}

export function findAccountByEmail(email: string): Promise<Account | null> {
  return accounts.findOne({ emailKey: addressKey(email) });
}

export async function findAccountByHandle(handle: string): Promise<Account | null> {
  return isSlug(handle) ? accounts.findOne({ handle }) : null;
}
