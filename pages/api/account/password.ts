import {
  requirePassword,
  revokeAccess,
  setPassword,
} from '@/lib/features/accounts/change-password';
import { renewSession, requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { accountsApi } from '@/lib/tools/api/accounts';

export const config = { api: { bodyParser: false } };

export default route(accountsApi.password, {
  async POST(call) {
    const account = await requireSession(call.request);
    const input = await call.body();
    await requirePassword(account, 'currentPassword', input.currentPassword);
    if (input.revokeAccess) await revokeAccess(account._id);
    await renewSession(call.response, await setPassword(account._id, input.newPassword));
    return { json: { status: 'changed' } };
  },
});
