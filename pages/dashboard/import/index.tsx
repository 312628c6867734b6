import type { GetServerSidePropsContext } from 'next';
import { UploadScreen } from '@/components/import/upload-screen';
import { dashboardProps } from '@/lib/dashboard/dashboard-props';
import { toImportSummary } from '@/lib/import/public-import';
import { recentImports } from '@/lib/import/queries';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['importing'],
    load: async (account, locale) => ({
      recent: (await recentImports(account)).map((job) => toImportSummary(job, locale)),
    }),
  });
}

export default UploadScreen;
