import { requireAdministrator } from '@/lib/accounts/session';
import { featureEvent } from '@/lib/admin/commands';
import { featuredInput } from '@/lib/admin/schema';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/events/:slug', {
  async PATCH(call) {
    await requireAdministrator(call.request);
    const { featured } = await call.body(featuredInput);
    await featureEvent(call.param('slug'), featured);
    return { json: { featured } };
  },
});
