import { toOrganiser } from '@/lib/features/accounts/schema';
import { signUp } from '@/lib/workflows/membership/sign-up';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { accountsApi } from '@/lib/tools/api/accounts';

export const config = { api: { bodyParser: false } };

export default route(accountsApi.all, {
  async POST(call) {
    await call.limit(limits.signUp);
    const account = await signUp(await call.body(), call.locale, await call.newIdentity());
    return { status: 201, json: { account: toOrganiser(account) }, page: '/signin' };
  },
});
