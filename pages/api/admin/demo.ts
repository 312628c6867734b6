import { requireAdministrator } from '@/lib/features/accounts/session';
import { removeDemoEvents } from '@/lib/workflows/demo/commands';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/demo', {
  async DELETE(call) {
    await requireAdministrator(call.request);
    return { json: { removed: await removeDemoEvents() } };
  },
});
