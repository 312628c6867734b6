import { useRouter } from 'next/router';
import { Link } from '@/components/ui/link';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { languageName, localPath } from '@/lib/platform/i18n/locales';
import { useIdentity } from '@/lib/platform/site/hooks';
import { pathIn } from '@/lib/platform/site/paths';
import styles from './layout.module.scss';
import { OwnLinks } from './own-links';

export function Footer() {
  const t = useMessages('layout');
  const locale = useLocale();
  const site = useIdentity();
  const others = site.locales.filter((other) => other !== locale);
  const { asPath, pathname, isFallback } = useRouter();
  // A cached page is rendered without the visitor's query, and some without even their path.
  const isShared =
    isFallback || ['/404', '/500', '/_error'].includes(pathname) || asPath.endsWith('/noscript');
  const here = useBrowserValue(() => asPath) ?? (isShared ? '/' : asPath.replace(/[?#].*/, ''));

  return (
    <footer className={styles.footer}>
      <p>{site.tagline}</p>
      <nav aria-label={t('footerNavigation')}>
        <Link href="/guides">{t('guides')}</Link>
        <Link href="/contact">{t('contact')}</Link>
        <OwnLinks links={site.footer} />
        {others.map((other) => (
          <a
            key={other}
            href={localPath(other, pathIn(other, here, site))}
            hrefLang={other}
            lang={other}
          >
            {languageName(other)}
          </a>
        ))}
      </nav>
    </footer>
  );
}
