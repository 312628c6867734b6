import { useRouter } from 'next/router';
import type { KeyboardEvent } from 'react';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { languageName, localPath } from '@/lib/platform/i18n/locales';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';
import styles from './language-menu.module.scss';

function closeOnEscape({ key, currentTarget: menu }: KeyboardEvent<HTMLDetailsElement>) {
  if (key !== 'Escape') return;
  menu.open = false;
  menu.querySelector('summary')?.focus();
}

/** Links to this page in each language, in a `<details>`, which opens without JavaScript. */
export function LanguageMenu() {
  const t = useMessages('layout');
  const locale = useLocale();
  const site = useIdentity();
  const { asPath, pathname, isFallback } = useRouter();
  // A cached page is rendered without the visitor's query, and some without even their path.
  const isShared =
    isFallback || ['/404', '/500', '/_error'].includes(pathname) || asPath.endsWith('/noscript');
  const here = useBrowserValue(() => asPath) ?? (isShared ? '/' : asPath.replace(/[?#].*/, ''));
  if (site.locales.every((each) => each === locale)) return null;

  return (
    <details className={styles.menu} onKeyDown={closeOnEscape}>
      <summary>
        <span>{t('language')} </span>
        {languageName(locale)}
      </summary>
      <div>
        {site.locales.map((each) => (
          <a
            key={each}
            href={localPath(each, pathIn(each, here, site))}
            hrefLang={each}
            lang={each}
            aria-current={each === locale}
          >
            {languageName(each)}
          </a>
        ))}
        {locale !== 'en' && <small>{t('translatedBy')}</small>}
      </div>
    </details>
  );
}
