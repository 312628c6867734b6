import type { Profile } from 'next-auth';
import GithubProvider, { type GithubProfile } from 'next-auth/providers/github';
import { z } from 'zod';
import type { Settings } from '@/lib/platform/config/settings';

const addresses = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

/** GitHub's own profile gives whatever address the user shows in public, verified or not. */
export function githubProvider({ id, secret, url }: NonNullable<Settings['github']>) {
  const api = url === 'https://github.com' ? 'https://api.github.com' : `${url}/api/v3`;
  return GithubProvider<GithubProfile>({
    clientId: id,
    clientSecret: secret,
    issuer: `${url}/login/oauth`,
    authorization: {
      url: `${url}/login/oauth/authorize`,
      params: { scope: 'read:user user:email' },
    },
    token: `${url}/login/oauth/access_token`,
    profile: ({ id, name, login, email }) => ({
      id: String(id),
      name: name ?? login,
      email,
      emailVerified: true,
    }),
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
