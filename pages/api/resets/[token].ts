import { resetPassword } from '@/lib/accounts/change-password';
import { resetInput } from '@/lib/accounts/schema';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/resets/:token', {
  async POST(call) {
    await resetPassword(call.param('token'), (await call.body(resetInput)).password);
    return { json: { status: 'changed' }, page: '/signin?reset=1' };
  },
});
