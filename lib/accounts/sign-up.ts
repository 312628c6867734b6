import { settings } from '@/lib/config/settings';
import { unlessDuplicate } from '@/lib/db/errors';
import { newId } from '@/lib/db/ids';
import { Refusal } from '@/lib/http/refusal';
import { addressKey } from '@/lib/text/address';
import { slugCandidate, slugify } from '@/lib/text/slug';
import { hashPassword } from './passwords';
import { findAccountByEmail } from './queries';
import { accounts, type Account, type AccountInput } from './schema';

export async function createAccount(details: Pick<Account, 'name' | 'email' | 'passwordHash'>) {
  for (let attempt = 1; ; attempt++) {
    const account: Account = {
      ...details,
      _id: newId(),
      handle: slugCandidate(slugify(details.name) || 'organiser', attempt),
      emailKey: addressKey(details.email),
      sessionVersion: 1,
      createdAt: new Date(),
    };
    if (await unlessDuplicate(accounts.insertOne(account))) return account;
    if (await findAccountByEmail(details.email)) {
      throw new Refusal(409, 'email_taken', { fields: { email: { code: 'email_taken' } } });
    }
  }
}

export async function signUp({ name, email, password }: AccountInput): Promise<Account> {
  if (settings().signup === 'invite') throw new Refusal(403, 'signup_closed');
  return createAccount({ name, email, passwordHash: await hashPassword(password) });
}
