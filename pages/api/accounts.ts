import { accountInput, toOrganiser } from '@/lib/accounts/schema';
import { signUp } from '@/lib/accounts/sign-up';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/accounts', {
  async POST(call) {
    await call.limit(limits.signUp);
    const account = await signUp(await call.body(accountInput), call.locale);
    return { status: 201, json: { account: toOrganiser(account) }, page: '/signin' };
  },
});
