import { revokeApiToken } from '@/lib/features/accounts/api-tokens';
import { requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/tokens/:id', {
  async DELETE(call) {
    const account = await requireSession(call.request);
    await revokeApiToken(account._id, call.param('id'));
    return { status: 204 };
  },
});
