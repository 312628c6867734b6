import Head from 'next/head';
import { Column } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './organiser.module.scss';

export function OrganiserSkeleton() {
  const t = useMessages('layout');
  return (
    <Column width="medium">
      <Head>
        <title>{t('loading')}</title>
        {/* Only the browser's script asks for the real page, so without one we go to its twin. */}
        <noscript>
          <meta httpEquiv="refresh" content="0; url=?noscript=1" />
        </noscript>
      </Head>
      <div className={styles.skeleton} role="status" aria-label={t('loading')}>
        <span />
        <span />
        <span />
        <span />
      </div>
    </Column>
  );
}
