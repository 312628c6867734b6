import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { HOUR } from '@/lib/platform/time/clock-time';
import { revokeAccess, setPassword } from './change-password';
import { mailLink } from './letters';
import { issueLink, links, redeemLink } from './links';
import { findAccountByEmail } from './queries';
import { accounts } from './schema';

/** The caller is not told whether the address has an account. */
export async function mailResetLink(email: string, locale: Locale, secret?: string): Promise<void> {
  await enforceRateLimit(limits.mailToAddress, addressKey(email));
  const account = await findAccountByEmail(email);
  if (!account || account.suspended) return;
  const token = await issueLink({ purpose: 'reset', accountId: account._id }, HOUR, secret);
  await mailLink('reset', account, { path: `/reset/${token}`, locale });
}

/** Whoever had the account before may not be its owner, so their other ways in are closed too. */
export async function resetPassword(token: string, password: string): Promise<void> {
  await redeemLink(token, ['reset'], async ({ accountId }) => {
    await setPassword(accountId, password);
    // A verified account keeps its single sign-on, which may not be able to join it a second time.
    await accounts.updateOne({ _id: accountId, verified: false }, { $set: { oidcId: null } });
    await accounts.updateOne({ _id: accountId }, { $set: { verified: true, githubId: null } });
    await revokeAccess(accountId);
    await links.deleteMany({ accountId, purpose: 'verify' });
  });
}
