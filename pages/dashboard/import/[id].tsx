import type { GetServerSidePropsContext } from 'next';
import { ImportScreen } from '@/components/import/import-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { toPublicImport } from '@/lib/workflows/import/public-import';
import { requireImport } from '@/lib/workflows/import/queries';
import { timeZoneNames } from '@/lib/platform/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['importing', 'sources'],
    load: async (account, locale) => ({
      first: toPublicImport(await requireImport(account, String(context.params?.id)), locale),
      timeZones: timeZoneNames(),
    }),
  });
}

export default ImportScreen;
