import { route } from '@/lib/platform/http/route';
import { identityOf } from '@/lib/platform/site/identity';

export const config = { api: { bodyParser: false } };

export default route('/api/site/identity', {
  GET: async (call) => ({ json: identityOf(call.locale) }),
});
