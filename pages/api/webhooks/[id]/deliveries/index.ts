import { authoriseWebhook } from '@/lib/features/accounts/authorise-webhook';
import { route } from '@/lib/platform/http/route';
import { listDeliveries } from '@/lib/platform/webhooks/queries';
import { webhooksApi } from '@/lib/tools/api/webhooks';

export const config = { api: { bodyParser: false } };

export default route(webhooksApi.deliveries, {
  async GET(call) {
    const webhook = await authoriseWebhook(call);
    return { json: await listDeliveries(webhook, call.query(), call.locale) };
  },
});
