import type { GetServerSidePropsContext } from 'next';
import { WebhookScreen } from '@/components/webhooks/webhook-screen';
import { listDeliveries, requireWebhook, toPublicWebhook } from '@/lib/platform/webhooks/queries';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['webhooks'],
    async load(account, locale) {
      const webhook = await requireWebhook(account, String(context.params?.id));
      const first = await listDeliveries(webhook, { limit: 20 }, locale);
      return { webhook: toPublicWebhook(webhook), first };
    },
  });
}

export default WebhookScreen;
