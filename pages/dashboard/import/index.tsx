import type { GetServerSidePropsContext } from 'next';
import { UploadScreen } from '@/components/import/upload-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { toImportSummary } from '@/lib/workflows/import/public-import';
import { recentImports } from '@/lib/workflows/import/queries';
import { listSources } from '@/lib/workflows/sources/queries';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['importing', 'sources'],
    load: async (account, locale) => ({
      sources: await listSources(account._id, locale),
      recent: (await recentImports(account)).map((job) => toImportSummary(job, locale)),
    }),
  });
}

export default UploadScreen;
