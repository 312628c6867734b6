import { requireAdministrator } from '@/lib/features/accounts/session';
import { trustAccount } from '@/lib/workflows/admin/commands';
import { suspendAccount } from '@/lib/workflows/admin/suspension';
import { accountChangeInput } from '@/lib/workflows/admin/schema';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/accounts/:id', {
  async PATCH(call) {
    const administrator = await requireAdministrator(call.request);
    const id = call.param('id');
    const { suspended, trusted } = await call.body(accountChangeInput);
    if (suspended !== undefined) await suspendAccount(administrator, id, suspended);
    if (trusted !== undefined) await trustAccount(id, trusted);
    return { json: { suspended, trusted } };
  },
});
