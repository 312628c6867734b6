import { requireAccount } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { listDeliveries, requireWebhook } from '@/lib/platform/webhooks/queries';
import { webhooksApi } from '@/lib/tools/api/webhooks';

export const config = { api: { bodyParser: false } };

export default route(webhooksApi.deliveries, {
  async GET(call) {
    const webhook = await requireWebhook(await requireAccount(call.request), call.param('id'));
    return { json: await listDeliveries(webhook, call.query(), call.locale) };
  },
});
