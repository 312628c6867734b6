import { mailResetLink } from '@/lib/features/accounts/reset-password';
import { addressInput } from '@/lib/platform/http/fields';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/resets', {
  async POST(call) {
    await call.limit(limits.signUp);
    const { email } = await call.body(addressInput);
    await mailResetLink(email, call.locale, await call.newToken());
    return { status: 202, json: { status: 'received' }, page: '/notices/reset-sent' };
  },
});
