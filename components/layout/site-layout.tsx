import type { ReactNode } from 'react';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { Footer } from './footer';
import { Header } from './header';
import styles from './layout.module.scss';

export function SiteLayout({ children }: { children: ReactNode }) {
  const t = useMessages('layout');
  return (
    <div className={styles.site}>
      <a className={styles.skip} href="#main">
        {t('skip')}
      </a>
      <Header />
      <main id="main" tabIndex={-1}>
        {children}
      </main>
      <Footer />
    </div>
  );
}
