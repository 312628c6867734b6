import { requirePassword } from '@/lib/accounts/change-password';
import { deleteAccount } from '@/lib/accounts/delete';
import { updateProfile } from '@/lib/accounts/profile';
import { deletionInput, profileInput, toOwnAccount } from '@/lib/accounts/schema';
import { requireAccount, requireSession } from '@/lib/accounts/session';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account', {
  async GET(call) {
    return { json: { account: toOwnAccount(await requireAccount(call.request)) } };
  },

  async PATCH(call) {
    const account = await requireSession(call.request);
    await call.limit(limits.profile, account._id);
    return {
      json: { account: toOwnAccount(await updateProfile(account, await call.body(profileInput))) },
    };
  },

  async DELETE(call) {
    const account = await requireSession(call.request);
    await requirePassword(account, 'password', (await call.body(deletionInput)).password);
    await deleteAccount(account);
    return { status: 204 };
  },
});
