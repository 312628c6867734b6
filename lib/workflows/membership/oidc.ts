import type { Profile } from 'next-auth';
import type { OAuthConfig } from 'next-auth/providers/oauth';
import type { Settings } from '@/lib/platform/config/settings';
import { email as emailField } from '@/lib/platform/http/fields';

/** Any OpenID Connect provider, found through its discovery document. */
export function oidcProvider({
  issuer,
  id,
  secret,
  name,
}: NonNullable<Settings['oidc']>): OAuthConfig<Profile & Record<string, unknown>> {
  return {
    id: 'oidc',
    name,
    type: 'oauth',
    wellKnown: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
    clientId: id,
    clientSecret: secret,
    authorization: { params: { scope: 'openid email profile' } },
    idToken: true,
    checks: ['pkce', 'state', 'nonce'],
    userinfo: {
      // Some providers keep the address out of the ID token.
      async request({ client, tokens }) {
        const verified = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = verified.claims();
        if (claims.email || !client.issuer.metadata.userinfo_endpoint) return claims;
        return { ...(await client.userinfo(verified)), iss: claims.iss };
      },
    },
    profile: (claims) => ({
      // A subject is unique only at its issuer, and an address can pass to someone else.
      id: `${claims.iss} ${claims.sub}`,
      name: [claims.name, claims.preferred_username].find((text) => typeof text === 'string'),
      email: emailField.safeParse(claims.email).data,
      // Cognito sends it as a string. Entra ID leaves it out, which proves nothing.
      emailVerified: String(claims.email_verified) === 'true',
    }),
  };
}
