import { useRouter } from 'next/router';
import { createContext, useContext } from 'react';
import { Link } from '@/components/ui/link';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { languageName, locales, localPath } from '@/lib/platform/i18n/locales';
import styles from './layout.module.scss';

/** Whether the rendering lab is known to be on. A page made by the build cannot know. */
export const LabContext = createContext(true);

export function Footer() {
  const t = useMessages('layout');
  const locale = useLocale();
  const hasLab = useContext(LabContext);
  const others = locales.filter((other) => other !== locale);
  const { asPath, pathname, isFallback } = useRouter();
  // A cached page is rendered without the visitor's query, and some without even their path.
  const isShared =
    isFallback || ['/404', '/500', '/_error'].includes(pathname) || asPath.endsWith('/noscript');
  const here = useBrowserValue(() => asPath) ?? (isShared ? '/' : asPath.replace(/[?#].*/, ''));

  return (
    <footer className={styles.footer}>
      <p>{t('tagline')}</p>
      <nav aria-label={t('footerNavigation')}>
        <Link href="/guides">{t('guides')}</Link>
        {hasLab && <a href={localPath(locale, '/rendering')}>{t('lab')}</a>}
        <Link href="/contact">{t('contact')}</Link>
        {others.map((other) => (
          <a key={other} href={localPath(other, here)} hrefLang={other} lang={other}>
            {languageName(other)}
          </a>
        ))}
      </nav>
    </footer>
  );
}
