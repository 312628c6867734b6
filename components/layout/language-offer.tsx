import { useRouter } from 'next/router';
import { useEffect, useState } from 'react';
import { languageOffer } from '@/.messages/languageOffer';
import { Button, buttonClass } from '@/components/ui/button';
import { translate } from '@/lib/platform/i18n/format';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { localPath, type Locale } from '@/lib/platform/i18n/locales';
import type { Messages } from '@/lib/platform/i18n/messages';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';
import styles from './language-offer.module.scss';

/** True only once in a browser. Where nothing can be stored, never is better than on every page. */
function claimFirstVisit(): boolean {
  try {
    if (localStorage.getItem('languageOffered')) return false;
    localStorage.setItem('languageOffered', 'yes');
    // Whoever comes from another page of this site may just have chosen this language.
    return !document.referrer.startsWith(location.origin);
  } catch {
    return false;
  }
}

/** Offers the language that the browser prefers, in that language. Nobody is ever redirected. */
export default function LanguageOffer() {
  const site = useIdentity();
  const locale = useLocale();
  const { asPath } = useRouter();
  const [offer, setOffer] = useState<{ to: Locale; texts: Messages['languageOffer'] }>();
  const preferred = navigator.languages
    .map((tag) => [locale, ...site.locales].find((each) => each === tag.split('-')[0]))
    .find(Boolean);
  const to = site.name && preferred !== locale && preferred;

  useEffect(() => {
    if (to && claimFirstVisit())
      languageOffer[to]().then(
        (loaded) => setOffer({ to, texts: loaded.default }),
        () => {},
      );
  }, [to]);

  if (!offer) return null;
  const t = translate(offer.to, offer.texts);
  const href = localPath(offer.to, pathIn(offer.to, asPath, site));
  return (
    <aside className={styles.offer} lang={offer.to} aria-label={t('label')}>
      <p>{t('text')}</p>
      <a className={buttonClass({ variant: 'primary', small: true })} href={href}>
        {t('accept')}
      </a>
      <Button small variant="quiet" onClick={() => setOffer(undefined)}>
        {t('decline')}
      </Button>
    </aside>
  );
}
