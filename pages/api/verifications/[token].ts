import { verifyAddress } from '@/lib/features/accounts/verification';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/verifications/:token', {
  async POST(call) {
    await verifyAddress(call.param('token'));
    return { json: { status: 'verified' }, page: '/notices/verified' };
  },
});
