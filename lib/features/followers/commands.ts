import type { Account } from '@/lib/features/accounts/schema';
import { optOutIdOf, setOptedOut } from '@/lib/features/mail-rules/opt-out';
import { batchesById } from '@/lib/platform/db/paging';
import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { confirmOptIn, endOptIn, requestOptIn } from '@/lib/platform/mail/opt-in';
import { followingPath } from './paths';
import { announcements, followers } from './schema';

/** Asks the address to confirm. One that has done so is told that, since the form cannot say it. */
export function follow({ _id, name }: Account, email: string, locale: Locale): Promise<void> {
  const t = translator(locale, 'followMail');
  return requestOptIn('followers', {
    email,
    locale,
    list: { organiserId: _id },
    letterFor({ token, confirmedAt }) {
      const occasion = confirmedAt ? 'known' : 'confirm';
      return {
        subject: t(`${occasion}Subject`, { name }),
        paragraphs: [t(`${occasion}Text`, { name })],
        action: { label: t(`${occasion}Action`), url: siteLink(locale, followingPath(token)) },
      };
    },
  });
}

/** Confirming is the address's latest word, so it lifts an opt-out from this organiser's mail. */
export async function confirmFollowing(token: string): Promise<void> {
  await confirmOptIn('followers', token);
  const follower = await followers.findOne({ token });
  if (follower) await setOptedOut(optOutIdOf(follower.organiserId, follower.email), false);
}

export const unfollow = (token: string) => endOptIn('followers', token);

/** For an account that is being deleted. */
export async function forgetFollowers(organiserId: string): Promise<void> {
  for await (const batch of batchesById(followers, { organiserId }))
    for (const { token } of batch) await unfollow(token);
  await announcements.deleteOne({ _id: organiserId });
}
