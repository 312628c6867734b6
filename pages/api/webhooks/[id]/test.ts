import { authoriseWebhook } from '@/lib/features/accounts/authorise-webhook';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { sendTest } from '@/lib/platform/webhooks/commands';
import { webhooksApi } from '@/lib/tools/api/webhooks';

export const config = { api: { bodyParser: false } };

export default route(webhooksApi.test, {
  async POST(call) {
    const webhook = await authoriseWebhook(call);
    await call.limit(limits.sendWebhook, webhook.ownerId);
    await sendTest(webhook, await call.newId());
    return { status: 202 };
  },
});
