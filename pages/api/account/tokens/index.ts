import { createApiToken, listApiTokens } from '@/lib/accounts/api-tokens';
import { apiTokenInput } from '@/lib/accounts/schema';
import { requireSession } from '@/lib/accounts/session';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/tokens', {
  async GET(call) {
    const account = await requireSession(call.request);
    return { json: { tokens: await listApiTokens(account._id) } };
  },

  async POST(call) {
    const account = await requireSession(call.request);
    const { name } = await call.body(apiTokenInput);
    return { status: 201, json: { token: await createApiToken(account._id, name) } };
  },
});
