import type { GetServerSidePropsContext } from 'next';
import { AccountsScreen } from '@/components/admin/accounts-screen';
import { loadAccounts } from '@/lib/workflows/admin/queries';
import { adminSearch } from '@/lib/workflows/admin/schema';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { parse } from '@/lib/platform/http/parse';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin', 'privacy', 'team'],
    load: () => loadAccounts(parse(adminSearch, context.query)),
  });
}

export default AccountsScreen;
