import { siteLink } from '@/lib/platform/http/site-link';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { confirmOptIn, endOptIn, requestOptIn } from '@/lib/platform/mail/opt-in';

/** Asks the address to confirm, unless it has done so already. */
export function subscribe(email: string, locale: Locale): Promise<void> {
  const t = translator(locale, 'newsletterMail');
  return requestOptIn('subscribers', {
    email,
    locale,
    letterFor({ token, confirmedAt }) {
      if (confirmedAt) return null;
      const action = { label: t('confirmAction'), url: siteLink(locale, `/newsletter/${token}`) };
      return { subject: t('confirmSubject'), paragraphs: [t('confirmText')], action };
    },
  });
}

export const confirmSubscription = (token: string) => confirmOptIn('subscribers', token);

export const unsubscribe = (token: string) => endOptIn('subscribers', token);
