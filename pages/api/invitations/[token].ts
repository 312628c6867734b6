import { requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { redeemInvitation } from '@/lib/features/teams/invitations';

export const config = { api: { bodyParser: false } };

export default route('/api/invitations/:token', {
  async POST(call) {
    const account = await requireSession(call.request);
    await redeemInvitation(call.param('token'), async () => account);
    return { json: { status: 'accepted' }, page: '/dashboard' };
  },
});
