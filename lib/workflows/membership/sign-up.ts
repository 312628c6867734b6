import { unlessDuplicate } from '@/lib/platform/db/errors';
import { newId, newIdentity } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { readInvitation, redeemInvitation } from '@/lib/features/teams/invitations';
import { addressKey } from '@/lib/platform/text/address';
import { slugCandidate, slugify } from '@/lib/platform/text/slug';
import { searchWords } from '@/lib/platform/text/words';
import { hashPassword } from '@/lib/features/accounts/passwords';
import { findAccount, findAccountByEmail } from '@/lib/features/accounts/queries';
import { accounts, type Account, type AccountInput } from '@/lib/features/accounts/schema';
import { mailVerification } from '@/lib/features/accounts/verification';
import { isRetiredHandle } from '@/lib/features/accounts/handles';
import { signupMode } from '@/lib/platform/site/store';
import { addressTaken } from '@/lib/features/accounts/change-address';

type Details = Pick<Account, 'name' | 'email' | 'passwordHash'> &
  Partial<Pick<Account, '_id' | 'verified' | 'githubId' | 'oidcId' | 'publishing' | 'teamOnly'>>;

export async function createAccount(details: Details): Promise<Account> {
  for (let attempt = 1; ; attempt++) {
    const account: Account = {
      _id: newId(),
      verified: false,
      githubId: null,
      teamOnly: false,
      newcomer: signupMode() === 'review',
      ...details,
      handle: slugCandidate(slugify(details.name) || 'organiser', attempt),
      emailKey: addressKey(details.email),
      words: searchWords(`${details.name} ${details.email}`),
      bio: '',
      website: null,
      administrator: false,
      suspended: false,
      trusted: false,
      sessionVersion: 1,
      createdAt: new Date(),
    };
    if (await isRetiredHandle(account.handle)) continue;
    if (await unlessDuplicate(accounts.insertOne(account))) return account;
    if (await findAccountByEmail(details.email)) throw addressTaken();
  }
}

/** An invitation also opens a site whose sign-up is closed, and is accepted at once. */
export async function signUp(
  { name, email, password, invitation }: AccountInput,
  locale: Locale,
  { id: _id, token } = newIdentity(),
): Promise<Account> {
  if (!invitation && signupMode() === 'invite') throw new Refusal(403, 'signup_closed');
  const create = async (teamOnly = false) =>
    (await findAccount(_id)) ??
    createAccount({ _id, name, email, teamOnly, passwordHash: await hashPassword(password) });
  // An earlier attempt of this request may have used the invitation up.
  const isSpent = invitation && (await findAccount(_id)) && !(await readInvitation(invitation));
  const account = await (invitation && !isSpent ? redeemInvitation(invitation, create) : create());
  await mailVerification(account, locale, token);
  return account;
}
