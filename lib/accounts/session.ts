import type { GetServerSidePropsContext } from 'next';
import { getToken, type JWT } from 'next-auth/jwt';
import { settings } from '@/lib/config/settings';
import { siteSecret } from '@/lib/db/meta';
import { Refusal } from '@/lib/http/refusal';
import { findAccount } from './queries';
import type { Account } from './schema';

type Request = GetServerSidePropsContext['req'];

export const usesSecureCookies = () => settings().siteUrl.startsWith('https:');

/** Null once the account is gone or its sessions have been ended. */
export async function accountOfSession(token: JWT | null): Promise<Account | null> {
  const account = token?.sub ? await findAccount(token.sub) : null;
  return account && account.sessionVersion === token?.sessionVersion ? account : null;
}

export async function currentAccount(req: Request): Promise<Account | null> {
  const token = await getToken({
    req,
    secret: await siteSecret(),
    secureCookie: usesSecureCookies(),
  });
  return accountOfSession(token);
}

export async function requireAccount(request: Request): Promise<Account> {
  const account = await currentAccount(request);
  if (!account) throw new Refusal(401, 'signed_out');
  return account;
}
