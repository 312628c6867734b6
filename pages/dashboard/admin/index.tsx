import type { GetServerSidePropsContext } from 'next';
import { SiteScreen } from '@/components/admin/site-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { loadSiteSettings } from '@/lib/screens/site/settings-page';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'checklist', 'siteSettings', 'sitePages'],
    load: (_, locale) => loadSiteSettings(locale),
  });
}

export default SiteScreen;
