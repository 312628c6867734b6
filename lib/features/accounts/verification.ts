import type { Locale } from '@/lib/platform/i18n/locales';
import { DAY } from '@/lib/platform/time/clock-time';
import { Refusal } from '@/lib/platform/http/refusal';
import { mailLink } from './letters';
import { issueLink, redeemLink } from './links';
import { accounts, type Account } from './schema';
import { changeAddress } from './change-address';

export async function mailVerification(
  account: Account,
  locale: Locale,
  secret?: string,
): Promise<void> {
  if (account.verified) return;
  const token = await issueLink({ purpose: 'verify', accountId: account._id }, 3 * DAY, secret);
  await mailLink('verify', account, { path: `/verify/${token}`, locale });
}

/**
 * The link shows who reads the address, and the session who holds the account. Both are needed:
 * otherwise its owner could verify the address for a stranger who has signed up with it.
 */
export async function verifyAddress(
  account: Account,
  token: string,
  locale: Locale,
): Promise<void> {
  await redeemLink(token, ['verify', 'address'], async (link) => {
    if (link.accountId !== account._id) throw new Refusal(403, 'verify_other_account');
    if (link.purpose === 'address') await changeAddress(account, link.email, locale);
    else await accounts.updateOne({ _id: account._id }, { $set: { verified: true } });
  });
}
