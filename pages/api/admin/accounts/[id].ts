import { requireAdministrator } from '@/lib/accounts/session';
import { suspendAccount } from '@/lib/admin/commands';
import { suspensionInput } from '@/lib/admin/schema';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/accounts/:id', {
  async PATCH(call) {
    const administrator = await requireAdministrator(call.request);
    const { suspended } = await call.body(suspensionInput);
    await suspendAccount(administrator, call.param('id'), suspended);
    return { json: { suspended } };
  },
});
