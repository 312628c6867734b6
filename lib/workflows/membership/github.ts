import type { Profile } from 'next-auth';
import GithubProvider from 'next-auth/providers/github';
import { z } from 'zod';
import { settings, type Settings } from '@/lib/platform/config/settings';
import { MAX_NAME } from '@/lib/platform/http/limits';
import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { accounts, type Account } from '@/lib/features/accounts/schema';
import { createAccount } from './sign-up';

const addresses = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

/** GitHub's own profile gives whatever address the user shows in public, verified or not. */
export function githubProvider({ id, secret, url }: NonNullable<Settings['github']>) {
  const api = url === 'https://github.com' ? 'https://api.github.com' : `${url}/api/v3`;
  return GithubProvider({
    clientId: id,
    clientSecret: secret,
    issuer: `${url}/login/oauth`,
    authorization: {
      url: `${url}/login/oauth/authorize`,
      params: { scope: 'read:user user:email' },
    },
    token: `${url}/login/oauth/access_token`,
    userinfo: {
      url: `${api}/user`,
      async request({ client, tokens: { access_token = '' } }): Promise<Profile> {
        const headers = { Authorization: `Bearer ${access_token}` };
        const response = await fetch(`${api}/user/emails`, {
          headers,
          signal: AbortSignal.timeout(5000),
        });
        const verified = addresses
          .parse(await response.json())
          .find((address) => address.primary && address.verified);
        return { ...(await client.userinfo(access_token)), email: verified?.email };
      },
    },
  });
}

export type GithubRefusal =
  'githubUnverified' | 'accountUnverified' | 'githubTaken' | 'byInvitation' | 'suspended';

/**
 * The account for a GitHub user, whose `email` is set only if GitHub has verified it. An existing
 * account is joined only if it has verified that address too: otherwise a stranger could sign up
 * with it first, wait, and keep a password to the account that its real owner then uses.
 */
export async function accountForGithub(user: {
  id: string;
  name?: string | null;
  email?: string | null;
}): Promise<Account | GithubRefusal> {
  const { id: githubId, email } = user;
  const known = await accounts.findOne({ githubId });
  if (known) return known.suspended ? 'suspended' : known;
  if (!email) return 'githubUnverified';

  const existing = await findAccountByEmail(email);
  if (!existing) {
    if (settings().signup === 'invite') return 'byInvitation';
    const name = (user.name || githubId).replace(/[\s\p{Cc}]+/gu, ' ').slice(0, MAX_NAME);
    return createAccount({ name, email, passwordHash: null, verified: true, githubId });
  }
  if (existing.suspended) return 'suspended';
  if (!existing.verified) return 'accountUnverified';
  if (existing.githubId) return 'githubTaken';
  await accounts.updateOne({ _id: existing._id }, { $set: { githubId } });
  return existing;
}
