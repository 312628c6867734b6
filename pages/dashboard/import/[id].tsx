import type { GetServerSidePropsContext } from 'next';
import { ImportScreen } from '@/components/import/import-screen';
import { dashboardProps } from '@/lib/dashboard/dashboard-props';
import { toPublicImport } from '@/lib/import/public-import';
import { requireImport } from '@/lib/import/queries';
import { timeZoneNames } from '@/lib/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['importing'],
    load: async (account, locale) => ({
      first: toPublicImport(await requireImport(account, String(context.params?.id)), locale),
      timeZones: timeZoneNames(),
    }),
  });
}

export default ImportScreen;
