import { Cover } from '@/components/events/cover';
import { Subscribe } from '@/components/feeds/subscribe';
import { PageHead } from '@/components/layout/page-head';
import { EmptyState } from '@/components/ui/empty-state';
import { Column, Note, PageHeading, Section } from '@/components/ui/structure';
import { eventPath } from '@/lib/features/events/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { SeriesPage } from '@/lib/screens/series/series-page';
import { DateRows } from './date-rows';
import styles from './series.module.scss';

export function SeriesScreen(page: SeriesPage) {
  const { title, summary, pattern, upcoming, past } = page;
  const t = useMessages('series');
  const rows = { title, hrefOf: ({ slug }: { slug: string }) => eventPath(slug) };
  return (
    <Column width="medium">
      <PageHead title={title} description={summary ?? pattern} noindex={page.noindex} />
      <div className={styles.cover}>
        <Cover picture={page.cover} eager />
      </div>
      <PageHeading title={title} lead={[summary, pattern].filter(Boolean).join('\n')}>
        <Subscribe feed={page.feed} />
      </PageHeading>
      {upcoming.length === 0 ? (
        <EmptyState icon="calendar" title={t('upcomingEmpty')} text={t('upcomingEmptyText')} />
      ) : (
        <Section card title={t('upcoming')}>
          <DateRows dates={upcoming} {...rows} />
          {page.hasMore && <Note>{t('moreInFeed')}</Note>}
        </Section>
      )}
      {past.length > 0 && (
        <Section card title={t('past')}>
          <DateRows dates={past} {...rows} />
        </Section>
      )}
    </Column>
  );
}
