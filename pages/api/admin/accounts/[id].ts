import { requireAdministrator } from '@/lib/features/accounts/session';
import { suspendAccount } from '@/lib/workflows/admin/commands';
import { suspensionInput } from '@/lib/workflows/admin/schema';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/accounts/:id', {
  async PATCH(call) {
    const administrator = await requireAdministrator(call.request);
    const { suspended } = await call.body(suspensionInput);
    await suspendAccount(administrator, call.param('id'), suspended);
    return { json: { suspended } };
  },
});
