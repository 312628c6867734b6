import { authoriseWebhook } from '@/lib/features/accounts/authorise-webhook';
import { requireAccount } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { deleteWebhook, switchOff, switchOn } from '@/lib/platform/webhooks/commands';
import { requireWebhook, toPublicWebhook } from '@/lib/platform/webhooks/queries';
import { webhooksApi } from '@/lib/tools/api/webhooks';

export const config = { api: { bodyParser: false } };

export default route(webhooksApi.one, {
  async PATCH(call) {
    const account = await requireAccount(call.request);
    const { _id } = await requireWebhook(account, call.param('id'));
    await ((await call.body()).enabled ? switchOn(_id) : switchOff(_id, 'paused'));
    return { json: { webhook: toPublicWebhook(await requireWebhook(account, _id)) } };
  },
  async DELETE(call) {
    await deleteWebhook(await authoriseWebhook(call));
    return { status: 204 };
  },
});
