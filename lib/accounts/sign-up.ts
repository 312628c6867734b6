import { settings } from '@/lib/config/settings';
import { unlessDuplicate } from '@/lib/db/errors';
import { newId } from '@/lib/db/ids';
import { Refusal } from '@/lib/http/refusal';
import type { Locale } from '@/lib/i18n/locales';
import { redeemInvitation } from '@/lib/teams/invitations';
import { addressKey } from '@/lib/text/address';
import { slugCandidate, slugify } from '@/lib/text/slug';
import { searchWords } from '@/lib/text/words';
import { hashPassword } from './passwords';
import { findAccountByEmail } from './queries';
import { accounts, type Account, type AccountInput } from './schema';
import { mailVerification } from './verification';

type Details = Pick<Account, 'name' | 'email' | 'passwordHash'> &
  Partial<Pick<Account, 'verified' | 'githubId' | 'teamOnly'>>;

export async function createAccount(details: Details): Promise<Account> {
  for (let attempt = 1; ; attempt++) {
    const account: Account = {
      _id: newId(),
      verified: false,
      githubId: null,
      teamOnly: false,
      ...details,
      handle: slugCandidate(slugify(details.name) || 'organiser', attempt),
      emailKey: addressKey(details.email),
      words: searchWords(`${details.name} ${details.email}`),
      bio: '',
      website: null,
      administrator: false,
      suspended: false,
      sessionVersion: 1,
      createdAt: new Date(),
    };
    if (await unlessDuplicate(accounts.insertOne(account))) return account;
    if (await findAccountByEmail(details.email)) {
      throw new Refusal(409, 'email_taken', { fields: { email: { code: 'email_taken' } } });
    }
  }
}

/** An invitation also opens a site whose sign-up is closed, and is accepted at once. */
export async function signUp(
  { name, email, password, invitation }: AccountInput,
  locale: Locale,
): Promise<Account> {
  if (!invitation && settings().signup === 'invite') throw new Refusal(403, 'signup_closed');
  const create = async (teamOnly = false) =>
    createAccount({ name, email, teamOnly, passwordHash: await hashPassword(password) });
  const account = await (invitation ? redeemInvitation(invitation, create) : create());
  await mailVerification(account, locale);
  return account;
}
