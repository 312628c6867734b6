import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { HOUR } from '@/lib/platform/time/clock-time';
import { switchOffWebhooksOf } from '@/lib/platform/webhooks/commands';
import { apiTokens } from './api-tokens';
import { mailLink } from './letters';
import { issueLink, links, redeemLink } from './links';
import { hashPassword, passwordMatches } from './passwords';
import { findAccountByEmail } from './queries';
import { accounts, type Account } from './schema';

/** For what a borrowed session must not be able to do. An account without a password passes. */
export async function requirePassword(
  account: Account,
  field: string,
  password: string,
): Promise<void> {
  await enforceRateLimit(limits.signInAs, account._id);
  if (account.passwordHash && !(await passwordMatches(password, account.passwordHash))) {
    throw new Refusal(403, 'wrong_password', { fields: { [field]: { code: 'wrong_password' } } });
  }
}

/** Ends every session, every reset link, and a change of address that waits. */
export async function setPassword(accountId: string, password: string): Promise<Account> {
  const account = await accounts.findOneAndUpdate(
    { _id: accountId },
    { $set: { passwordHash: await hashPassword(password) }, $inc: { sessionVersion: 1 } },
    { returnDocument: 'after' },
  );
  if (!account) throw new Refusal(401, 'signed_out');
  await links.deleteMany({ accountId, purpose: { $in: ['reset', 'address'] } });
  return account;
}

/** Closes the ways in that outlive a password: API tokens, webhooks and open invitations. */
export async function revokeAccess(accountId: string): Promise<void> {
  await apiTokens.deleteMany({ accountId });
  await switchOffWebhooksOf(accountId, 'revoked');
  await links.deleteMany({ accountId, purpose: { $in: ['team', 'organiser'] } });
}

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
