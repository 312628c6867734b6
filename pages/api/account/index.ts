import { requirePassword } from '@/lib/features/accounts/change-password';
import { deleteAccount } from '@/lib/workflows/membership/delete-account';
import { updateProfile } from '@/lib/features/accounts/profile';
import { deletionInput, profileInput, toOwnAccount } from '@/lib/features/accounts/schema';
import { requireAccount, requireSession } from '@/lib/features/accounts/session';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { accountsApi } from '@/lib/tools/api/accounts';

export const config = { api: { bodyParser: false } };

export default route(accountsApi.own, {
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
