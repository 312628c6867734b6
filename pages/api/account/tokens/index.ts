import { createApiToken, listApiTokens } from '@/lib/features/accounts/api-tokens';
import { apiTokenInput } from '@/lib/features/accounts/schema';
import { requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/tokens', {
  async GET(call) {
    const account = await requireSession(call.request);
    return { json: { tokens: await listApiTokens(account._id) } };
  },

  async POST(call) {
    const account = await requireSession(call.request);
    const { name } = await call.body(apiTokenInput);
    const token = await createApiToken(account._id, name, await call.newIdentity());
    return { status: 201, json: { token } };
  },
});
