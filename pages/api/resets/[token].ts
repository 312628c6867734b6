import { resetPassword } from '@/lib/features/accounts/reset-password';
import { resetInput } from '@/lib/features/accounts/schema';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/resets/:token', {
  async POST(call) {
    await resetPassword(call.param('token'), (await call.body(resetInput)).password);
    return { json: { status: 'changed' }, page: '/signin?reset=1' };
  },
});
