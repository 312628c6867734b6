import type { GetServerSidePropsContext } from 'next';
import { AccountScreen } from '@/components/account-settings/account-screen';
import { listApiTokens } from '@/lib/features/accounts/api-tokens';
import { toOwnAccount } from '@/lib/features/accounts/schema';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { frequencyOf } from '@/lib/features/notifications/commands';
import { ownPayee } from '@/lib/features/payees/queries';
import { listWebhooks } from '@/lib/platform/webhooks/queries';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['accountSettings', 'paymentSettings', 'webhooks', 'account'],
    load: async (account) => ({
      account: toOwnAccount(account),
      frequency: await frequencyOf(account),
      payee: await ownPayee(account._id),
      tokens: await listApiTokens(account._id),
      webhooks: await listWebhooks(account._id),
    }),
  });
}

export default AccountScreen;
