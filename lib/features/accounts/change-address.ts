import { unlessDuplicate } from '@/lib/platform/db/errors';
import { newId } from '@/lib/platform/db/ids';
import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { searchWords } from '@/lib/platform/text/words';
import { DAY } from '@/lib/platform/time/clock-time';
import { mailLink } from './letters';
import { issueLink, links } from './links';
import { findAccountByEmail } from './queries';
import { accounts, type Account } from './schema';

export const addressTaken = () =>
  new Refusal(409, 'email_taken', { fields: { email: { code: 'email_taken' } } });

/** Nothing changes until the link that goes to the new address is used. Only the latest one works. */
export async function askToChangeAddress(
  account: Account,
  email: string,
  locale: Locale,
  secret?: string,
): Promise<void> {
  const holder = await findAccountByEmail(email);
  if (holder)
    throw holder._id === account._id ? invalidField('email', 'same_address') : addressTaken();
  await enforceRateLimit(limits.changeAddress, account._id);
  await enforceRateLimit(limits.mailToAddress, addressKey(email));
  const accountId = account._id;
  await links.deleteMany({ accountId, purpose: 'address' });
  const token = await issueLink({ purpose: 'address', accountId, email }, DAY, secret);
  await mailLink('address', { _id: accountId, email }, { path: `/verify/${token}`, locale });
}

/** Links that went to the old address stop working, and that address is told. */
export async function changeAddress(
  account: Account,
  email: string,
  locale: Locale,
): Promise<void> {
  const { _id, name } = account;
  const $set = {
    email,
    emailKey: addressKey(email),
    verified: true,
    words: searchWords(`${name} ${email}`),
  };
  if (!(await unlessDuplicate(accounts.updateOne({ _id }, { $set })))) throw addressTaken();
  await links.deleteMany({ accountId: _id, purpose: { $in: ['verify', 'reset'] } });
  // An address that was never verified may be a stranger's, or a typing mistake.
  if (account.verified)
    await mailLink('addressChanged', account, {
      path: '/contact',
      key: newId(),
      locale,
      values: { email },
    });
}
