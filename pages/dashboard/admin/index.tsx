import type { GetServerSidePropsContext } from 'next';
import { SiteScreen } from '@/components/admin/site-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { hasDemoEvents } from '@/lib/workflows/demo/commands';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'team'],
    load: async () => ({ hasDemo: await hasDemoEvents() }),
  });
}

export default SiteScreen;
