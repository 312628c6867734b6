import { PageHead } from '@/components/layout/page-head';
import { EmptyState } from '@/components/ui/empty-state';
import { Note, PageHeading } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { RouteReport } from '@/lib/tools/report/schema';
import { BuildTable } from './build-table';

/** `routes` is null in development, where there is no build. */
export function BuildScreen({ routes }: { routes: RouteReport[] | null }) {
  const t = useMessages('labReport');
  return (
    <>
      <PageHead title={t('title')} description={t('lead')} />
      <PageHeading title={t('title')} lead={t('lead')} />
      {routes ? (
        <>
          <BuildTable routes={routes} />
          <Note>{t('note')}</Note>
        </>
      ) : (
        <EmptyState icon="info" title={t('noBuild')} text={t('noBuildText')} />
      )}
    </>
  );
}
