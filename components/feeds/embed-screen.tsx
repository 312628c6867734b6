import type { Page } from '@/components/layout/page';
import { PageHead } from '@/components/layout/page-head';
import { Theme } from '@/components/layout/theme';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { useIdentity } from '@/lib/platform/site/hooks';
import type { EmbedPage } from '@/lib/screens/feeds/embed-page';
import { EmbedLink } from './embed-link';
import { EmbedList } from './embed-list';
import { EmbedMonth } from './embed-month';
import styles from './embed.module.scss';

export const EmbedScreen: Page<EmbedPage> = (page) => {
  const { month, theme, allPath } = page;
  const t = useMessages('feeds');
  const { name } = useIdentity();
  return (
    <main className={styles.embed} data-theme={theme} aria-label={month?.title ?? t('upcoming')}>
      <PageHead title={month?.title ?? t('upcoming')} noindex />
      <Theme />
      {month ? <EmbedMonth {...page} month={month} /> : <EmbedList {...page} />}
      <footer>
        <span>{name}</span>
        <EmbedLink path={allPath}>{t('seeAll')}</EmbedLink>
      </footer>
    </main>
  );
};

EmbedScreen.getLayout = (page) => page;
