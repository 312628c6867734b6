import type { ServerResponse } from 'node:http';
import type { GetServerSidePropsContext } from 'next';
import { encode, getToken, type JWT } from 'next-auth/jwt';
import { settings } from '@/lib/platform/config/settings';
import { siteSecret } from '@/lib/platform/db/meta';
import { bearerOf } from '@/lib/platform/http/bearer';
import { Refusal } from '@/lib/platform/http/refusal';
import { holderOfApiToken } from './api-tokens';
import { findAccount } from './queries';
import type { Account } from './schema';
import { publishingOf } from './publishing';

type Request = GetServerSidePropsContext['req'];

export const SESSION_SECONDS = 30 * 86_400;

export const usesSecureCookies = () => settings().siteUrl.startsWith('https:');
export const sessionCookieName = () =>
  `${usesSecureCookies() ? '__Secure-' : ''}next-auth.session-token`;

async function activeAccount(id: string | null | undefined): Promise<Account | null> {
  const account = id ? await findAccount(id) : null;
  return account?.suspended ? null : account;
}

/** Null once the account is gone or suspended, or its sessions have been ended. */
export async function accountOfSession(token: JWT | null): Promise<Account | null> {
  const account = await activeAccount(token?.sub);
  return account && account.sessionVersion === token?.sessionVersion ? account : null;
}

/** An account as it makes a request. */
export type Caller = Account & { byApiToken?: true };

/** The account of an API token if one is given, and otherwise that of the session cookie. */
export async function currentAccount(req: Request): Promise<Caller | null> {
  const bearer = bearerOf(req);
  if (bearer) {
    const account = await activeAccount(await holderOfApiToken(bearer));
    return account && { ...account, byApiToken: true };
  }
  if (!req.cookies[sessionCookieName()]) return null;
  return accountOfSession(
    await getToken({ req, secret: await siteSecret(), cookieName: sessionCookieName() }),
  );
}

export async function requireAccount(request: Request): Promise<Caller> {
  const account = await currentAccount(request);
  if (!account) throw new Refusal(401, 'signed_out');
  return account;
}

export async function requirePublisher(request: Request): Promise<Account> {
  const account = await requireAccount(request);
  if (publishingOf(account) === 'refused')
    throw new Refusal(403, account.publishing ? 'may_not_publish' : 'signup_closed');
  return account;
}

/** For the account itself, which an API token gives no power over. */
export async function requireSession(request: Request): Promise<Account> {
  const account = await requireAccount(request);
  if (account.byApiToken) throw new Refusal(403, 'needs_session');
  return account;
}

export async function requireAdministrator(request: Request): Promise<Account> {
  const account = await requireSession(request);
  if (!account.administrator) throw new Refusal(403, 'forbidden');
  return account;
}

/** Keeps this one browser signed in after all sessions of the account have been ended. */
export async function renewSession(
  response: ServerResponse,
  { _id, name, email, sessionVersion }: Account,
) {
  const token = await encode({
    token: { sub: _id, name, email, sessionVersion },
    secret: await siteSecret(),
    maxAge: SESSION_SECONDS,
  });
  const secure = usesSecureCookies() ? '; Secure' : '';
  response.setHeader(
    'Set-Cookie',
    `${sessionCookieName()}=${token}; Path=/; Max-Age=${SESSION_SECONDS}; HttpOnly; SameSite=Lax${secure}`,
  );
}
