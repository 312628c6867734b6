import { settings } from '@/lib/platform/config/settings';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { site } from '@/lib/platform/site/store';

/** What this site stores, with its own periods, as Markdown to start a privacy page from. */
export function privacyOutline(locale: Locale): string {
  const t = translator(locale, 'privacyOutline');
  const { retention } = site();
  const period = (kind: keyof typeof retention) =>
    retention[kind] === null ? t('kept') : t(`${kind}Period`, { days: retention[kind] });

  const sections = [
    [t('operator'), t('operatorText')],
    [t('visiting'), t('visitingText')],
    [t('registering'), `${t('registeringText')} ${period('attendees')}`],
    [t('comments'), `${t('commentsText')} ${period('commenters')}`],
    [t('contact'), `${t('contactText')} ${period('contact')}`],
    [t('newsletter'), t('newsletterText')],
    [
      t('accounts'),
      [t('accountsText'), settings().smtpUrl && retention.unverified && period('unverified')]
        .filter(Boolean)
        .join(' '),
    ],
    [t('others'), [t('othersText'), settings().smtpUrl && t('mailText')].filter(Boolean).join(' ')],
    [t('rights'), t('rightsText')],
  ];
  return sections.map(([title, text]) => `## ${title}\n\n${text}`).join('\n\n');
}
