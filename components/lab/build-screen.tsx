import { PageHead } from '@/components/layout/page-head';
import { EmptyState } from '@/components/ui/empty-state';
import { Note, PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { BuildTable as Table } from '@/lib/tools/report/running-build';
import { BuildFilters } from './build-filters';
import { BuildTable } from './build-table';

/** `table` is null in development, where there is no build. */
export function BuildScreen({ table }: { table: Table | null }) {
  const t = useMessages('labReport');
  return (
    <>
      <PageHead title={t('title')} description={t('lead')} />
      <PageHeading title={t('title')} lead={t('lead')} />
      {table ? (
        <>
          <BuildFilters pages={table.pages} />
          <BuildTable {...table} />
          <Note>{t('note')}</Note>
        </>
      ) : (
        <EmptyState icon="info" title={t('noBuild')} text={t('noBuildText')} />
      )}
    </>
  );
}
