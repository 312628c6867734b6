import { findAccount } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import { settings } from '@/lib/platform/config/settings';
import { keptFromNow, outbox, type Mail } from '@/lib/platform/mail/outbox';
import { takeAllowance } from './allowance';
import { dropMailOf } from './drop';

const BATCH = 200;
const ACCOUNTS_A_RUN = 100;

/** What may make an account's mail wait. Nothing does on a site that only saves its mail. */
export function restraintOf({ trusted, administrator, verified }: Account) {
  if (trusted || administrator || !settings().smtpUrl) return null;
  return verified ? ('budget' as const) : ('unverified' as const);
}

/** How many of `wanted` mails the account may send now. They are counted as sent. */
async function grant(account: Account, wanted: number): Promise<number> {
  const restraint = restraintOf(account);
  if (restraint === 'budget') return (await takeAllowance('account', account._id, wanted)).granted;
  return restraint ? 0 : wanted;
}

const idsOf = (mails: Mail[]) => ({ _id: { $in: mails.map(({ _id }) => _id) } });

/** Whether an account's mail may go. If not, it is held or dropped, and so are those behind it. */
export async function admitFromAccount(mail: Mail, accountId: string): Promise<boolean> {
  const account = await findAccount(accountId);
  if (account?.suspended) return dropMailOf(accountId).then(() => false);
  if (mail.admitted) return true;
  if (!account) return outbox.deleteOne({ _id: mail._id }).then(() => false);
  // Mail that is held already goes first.
  const isFirst = !(await outbox.findOne({ status: 'held', accountId }));
  if (isFirst && (await grant(account, 1))) return true;

  const behind = await outbox
    .find({ status: 'waiting', accountId, _id: { $gt: mail._id }, attempts: 0 }, { limit: BATCH })
    .toArray();
  await outbox.updateMany(
    { ...idsOf([mail, ...behind]), status: 'waiting', admitted: { $ne: true } },
    { $set: { status: 'held', ...keptFromNow() } },
  );
  return false;
}

/** Lets the oldest of an account's mail go, as far as it may. */
async function release(account: Account, statuses: Mail['status'][]): Promise<void> {
  const unadmitted = { status: { $in: statuses }, accountId: account._id, admitted: { $ne: true } };
  for (;;) {
    const batch = await outbox.find(unadmitted, { sort: { _id: 1 }, limit: BATCH }).toArray();
    const granted = await grant(account, batch.length);
    if (granted === 0) return;
    await outbox.updateMany(
      { ...idsOf(batch.slice(0, granted)), status: { $in: statuses } },
      { $set: { status: 'waiting', admitted: true }, $unset: { expiresAt: '' } },
    );
  }
}

/** Before an account is deleted: what it may send still goes, such as a last cancellation. */
export async function releaseLastMail(account: Account): Promise<void> {
  await release(account, ['held', 'waiting']);
  await outbox.deleteMany({ status: 'held', accountId: account._id });
}

export const firstHeldMail = (afterAccount = '') =>
  outbox.findOne({ status: 'held', accountId: { $gt: afterAccount } }, { sort: { accountId: 1 } });

let lastLookedAt = '';

/**
 * Looks at the accounts with held mail, in turn. So nothing has to tell the outbox of a
 * verification, of trust, or of a budget that has renewed.
 */
export async function releaseHeldMail(): Promise<void> {
  for (let n = 0; n < ACCOUNTS_A_RUN; n++) {
    const accountId = (lastLookedAt = (await firstHeldMail(lastLookedAt))?.accountId ?? '');
    if (!accountId) return;
    const account = await findAccount(accountId);
    if (!account || account.suspended) await outbox.deleteMany({ status: 'held', accountId });
    else if (restraintOf(account) !== 'unverified') await release(account, ['held']);
  }
}

/** What the dashboard tells an account about its mail. Null while none is held. */
export async function describeHeldMail(account: Account) {
  const reason = restraintOf(account);
  const count = reason && (await outbox.countDocuments({ status: 'held', accountId: account._id }));
  return reason && count ? { reason, count } : null;
}
