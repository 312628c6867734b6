import { requireAdministrator } from '@/lib/accounts/session';
import { removeDemoEvents } from '@/lib/demo/commands';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/demo', {
  async DELETE(call) {
    await requireAdministrator(call.request);
    return { json: { removed: await removeDemoEvents() } };
  },
});
