import { verifyAddress } from '@/lib/features/accounts/verification';
import { route } from '@/lib/platform/http/route';
import { requireSession } from '@/lib/features/accounts/session';

export const config = { api: { bodyParser: false } };

export default route('/api/verifications/:token', {
  async POST(call) {
    await verifyAddress(await requireSession(call.request), call.param('token'), call.locale);
    return { json: { status: 'verified' }, page: '/notices/verified' };
  },
});
