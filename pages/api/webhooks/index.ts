import { requireAccount, requirePublisher } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { createWebhook } from '@/lib/platform/webhooks/commands';
import { listWebhooks, toPublicWebhook } from '@/lib/platform/webhooks/queries';
import { webhooksApi } from '@/lib/tools/api/webhooks';

export const config = { api: { bodyParser: false } };

export default route(webhooksApi.all, {
  async GET(call) {
    const { _id } = await requireAccount(call.request);
    return { json: { webhooks: await listWebhooks(_id) } };
  },
  async POST(call) {
    const { _id } = await requirePublisher(call.request);
    const { url } = await call.body();
    const webhook = await createWebhook(_id, url, await call.newIdentity());
    return {
      status: 201,
      json: { webhook: { ...toPublicWebhook(webhook), secret: webhook.secret } },
    };
  },
});
