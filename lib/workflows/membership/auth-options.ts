import type { IncomingMessage } from 'node:http';
import type { NextAuthOptions, User } from 'next-auth';
import CredentialsProvider from 'next-auth/providers/credentials';
import { settings } from '@/lib/platform/config/settings';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { siteSecret } from '@/lib/platform/db/meta';
import { clientAddress } from '@/lib/platform/http/client-address';
import { toRefusal } from '@/lib/platform/http/refusal';
import { log } from '@/lib/platform/log/log';
import { githubProvider } from './github';
import type { Account } from '@/lib/features/accounts/schema';
import {
  accountOfSession,
  SESSION_SECONDS,
  usesSecureCookies,
} from '@/lib/features/accounts/session';
import { checkCredentials } from '@/lib/features/accounts/sign-in';
import { oidcProvider } from './oidc';
import { accountForProvider } from './provider-account';

declare module 'next-auth' {
  interface User {
    sessionVersion?: number;
    /** By the provider that has signed them in. */
    emailVerified?: boolean | Date | null;
  }
}

const toUser = ({ _id, name, email, sessionVersion }: Account): User => ({
  id: _id,
  name,
  email,
  sessionVersion,
});

function credentials(request: IncomingMessage) {
  return CredentialsProvider({
    credentials: { email: { type: 'email' }, password: { type: 'password' } },
    async authorize(typed) {
      try {
        const account = await checkCredentials(typed ?? {}, clientAddress(request));
        return account && toUser(account);
      } catch (error) {
        // next-auth hands the message to the browser, so it must be a code and nothing more.
        throw new Error(toRefusal(error).code);
      }
    },
  });
}

export async function authOptions(request: IncomingMessage): Promise<NextAuthOptions> {
  const { siteUrl, ownOrigins, github, oidc } = settings();
  // next-auth reads the site's address from nowhere else.
  process.env.NEXTAUTH_URL = siteUrl;

  return {
    secret: await siteSecret(),
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    useSecureCookies: usesSecureCookies(),
    pages: { signIn: '/signin', error: '/signin' },
    providers: [
      credentials(request),
      ...(github ? [githubProvider(github)] : []),
      ...(oidc ? [oidcProvider(oidc)] : []),
    ],
    callbacks: {
      async signIn({ user, account: provider }) {
        const name = provider?.provider;
        if (name !== 'github' && name !== 'oidc') return true;
        const account = await accountForProvider(name, user).catch(() => 'unavailable');
        if (typeof account === 'string') return `/signin?error=${account}`;
        // Without a database adapter, this same object goes on to `jwt`.
        Object.assign(user, toUser(account));
        return true;
      },
      // Throwing here signs the user out: right for an ended session, wrong for an outage.
      async jwt({ token, user }) {
        if (user) return { ...token, sessionVersion: user.sessionVersion };
        const account = await accountOfSession(token).catch((error) => {
          if (isDatabaseAway(error)) return token;
          throw error;
        });
        if (!account) throw new Error('The session has ended');
        return { ...token, name: account.name, email: account.email };
      },
      redirect({ url }) {
        const target = URL.parse(url, siteUrl);
        return target && ownOrigins.includes(target.origin) ? target.href : siteUrl;
      },
    },
    // Its own logger would print tokens and profiles.
    logger: {
      error: (code) => log().warn({ code }, 'sign-in problem'),
      warn: (code) => log().debug({ code }, 'sign-in warning'),
      debug: () => {},
    },
  };
}
