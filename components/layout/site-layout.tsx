import { lazy, Suspense, type ReactNode } from 'react';
import { useBrowserValue } from '@/lib/platform/browser/use-browser-value';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import { Footer } from './footer';
import { Header } from './header';
import styles from './layout.module.scss';
import { Theme } from './theme';

// The page does without it if it cannot be loaded.
const LanguageOffer = lazy<() => ReactNode>(() =>
  import('./language-offer').catch(() => ({ default: () => null })),
);

export function SiteLayout({
  header = <Header />,
  children,
}: {
  header?: ReactNode;
  children: ReactNode;
}) {
  const t = useMessages('layout');
  const locale = useLocale();
  // Null and not false: a value that equals the server's causes no second render.
  const prefersAnother = useBrowserValue(() => !navigator.language.startsWith(locale) || null);
  return (
    <div className={styles.site}>
      <a className={styles.skip} href="#main">
        {t('skip')}
      </a>
      <Theme />
      <div>
        {prefersAnother && (
          <Suspense>
            <LanguageOffer />
          </Suspense>
        )}
        {header}
      </div>
      <main id="main" tabIndex={-1}>
        {children}
      </main>
      <Footer />
    </div>
  );
}
