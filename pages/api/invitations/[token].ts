import { requireSession } from '@/lib/accounts/session';
import { route } from '@/lib/http/route';
import { redeemInvitation } from '@/lib/teams/invitations';

export const config = { api: { bodyParser: false } };

export default route('/api/invitations/:token', {
  async POST(call) {
    const account = await requireSession(call.request);
    await redeemInvitation(call.param('token'), async () => account);
    return { json: { status: 'accepted' }, page: '/dashboard' };
  },
});
