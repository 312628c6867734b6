import { accountInput, toOrganiser } from '@/lib/features/accounts/schema';
import { signUp } from '@/lib/workflows/membership/sign-up';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/accounts', {
  async POST(call) {
    await call.limit(limits.signUp);
    const account = await signUp(await call.body(accountInput), call.locale);
    return { status: 201, json: { account: toOrganiser(account) }, page: '/signin' };
  },
});
