import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { Refusal } from '@/lib/platform/http/refusal';
import { switchOffWebhooksOf } from '@/lib/platform/webhooks/commands';
import { apiTokens } from './api-tokens';
import { links } from './links';
import { hashPassword, passwordMatches } from './passwords';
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
