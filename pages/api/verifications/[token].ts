import { verifyAddress } from '@/lib/accounts/verification';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/verifications/:token', {
  async POST(call) {
    await verifyAddress(call.param('token'));
    return { json: { status: 'verified' }, page: '/notices/verified' };
  },
});
