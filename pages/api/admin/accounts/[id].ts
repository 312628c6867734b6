import { requireAdministrator } from '@/lib/features/accounts/session';
import { setRights } from '@/lib/workflows/admin/commands';
import { suspendAccount } from '@/lib/workflows/admin/suspension';
import { accountChangeInput } from '@/lib/workflows/admin/schema';
import { route } from '@/lib/platform/http/route';
import { deleteAccountOf } from '@/lib/workflows/privacy/erase';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/accounts/:id', {
  async PATCH(call) {
    const administrator = await requireAdministrator(call.request);
    const id = call.param('id');
    const { suspended, ...rights } = await call.body(accountChangeInput);
    if (suspended !== undefined) await suspendAccount(administrator, id, suspended);
    if (Object.keys(rights).length > 0) await setRights(administrator, id, rights);
    return { json: { suspended, ...rights } };
  },

  async DELETE(call) {
    await deleteAccountOf(await requireAdministrator(call.request), call.param('id'));
    return { status: 204 };
  },
});
