import type { User } from 'next-auth';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { mailVerification } from '@/lib/features/accounts/verification';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { signupMode, site } from '@/lib/platform/site/store';
import { createAccount } from './sign-up';

export type Provider = 'github' | 'oidc';

/** Each is explained on the sign-in page. */
export type SignInRefusal =
  `${Provider}${'Unverified' | 'Taken'}` | 'accountUnverified' | 'byInvitation' | 'suspended';

/**
 * The account for someone whom a provider has signed in. An existing account is joined only if both
 * sides have verified the address. Otherwise a stranger could claim it at the provider, or sign up
 * with it here first and keep a password to the account that its real owner then uses.
 */
export async function accountForProvider(
  provider: Provider,
  user: User,
): Promise<Account | SignInRefusal> {
  const { id, email } = user;
  const verified = Boolean(user.emailVerified);
  const field = `${provider}Id` as const;
  const known = await accounts.findOne({ [field]: id });
  if (known) return known.suspended ? 'suspended' : known;
  if (!email) return `${provider}Unverified`;

  const existing = await findAccountByEmail(email);
  if (!existing) {
    if (signupMode() === 'invite') return 'byInvitation';
    // The name is public, so the address must not stand in for a missing one.
    const name = (user.name || id.replace(/^.* /, ''))
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .slice(0, MAX_NAME);
    const account = await createAccount({ name, email, passwordHash: null, verified, [field]: id });
    await mailVerification(account, site().defaultLocale);
    return account;
  }
  if (!verified) return `${provider}Unverified`;
  if (existing.suspended) return 'suspended';
  if (!existing.verified) return 'accountUnverified';
  if (existing[field]) return `${provider}Taken`;
  await accounts.updateOne({ _id: existing._id }, { $set: { [field]: id } });
  return existing;
}
