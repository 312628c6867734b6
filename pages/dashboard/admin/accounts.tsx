import type { GetServerSidePropsContext } from 'next';
import { AccountsScreen } from '@/components/admin/accounts-screen';
import { loadAccounts } from '@/lib/admin/queries';
import { adminSearch } from '@/lib/admin/schema';
import { dashboardProps } from '@/lib/dashboard/dashboard-props';
import { parse } from '@/lib/http/parse';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    forAdministrators: true,
    messages: ['admin'],
    load: () => loadAccounts(parse(adminSearch, context.query)),
  });
}

export default AccountsScreen;
