import type { GetServerSidePropsContext } from 'next';
import { AccountScreen } from '@/components/account-settings/account-screen';
import { listApiTokens } from '@/lib/features/accounts/api-tokens';
import { toOwnAccount } from '@/lib/features/accounts/schema';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['accountSettings', 'account'],
    load: async (account) => ({
      account: toOwnAccount(account),
      tokens: await listApiTokens(account._id),
    }),
  });
}

export default AccountScreen;
