import type { Locale } from '@/lib/platform/i18n/locales';
import { DAY } from '@/lib/platform/time/clock-time';
import { mailLink } from './letters';
import { issueLink, redeemLink } from './links';
import { accounts, type Account } from './schema';

export async function mailVerification(account: Account, locale: Locale): Promise<void> {
  if (account.verified) return;
  const token = await issueLink({ purpose: 'verify', accountId: account._id }, 3 * DAY);
  await mailLink('verify', account, { path: `/verify/${token}`, locale });
}

export async function verifyAddress(token: string): Promise<void> {
  await redeemLink(token, ['verify'], ({ accountId }) =>
    accounts.updateOne({ _id: accountId }, { $set: { verified: true } }),
  );
}
