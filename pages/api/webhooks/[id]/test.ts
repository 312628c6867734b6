import { requireAccount } from '@/lib/features/accounts/session';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { sendTest } from '@/lib/platform/webhooks/commands';
import { requireWebhook } from '@/lib/platform/webhooks/queries';
import { webhooksApi } from '@/lib/tools/api/webhooks';

export const config = { api: { bodyParser: false } };

export default route(webhooksApi.test, {
  async POST(call) {
    const webhook = await requireWebhook(await requireAccount(call.request), call.param('id'));
    await call.limit(limits.sendWebhook, webhook.ownerId);
    await sendTest(webhook, await call.newId());
    return { status: 202 };
  },
});
