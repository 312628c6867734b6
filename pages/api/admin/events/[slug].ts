import { requireAdministrator } from '@/lib/features/accounts/session';
import { featureEvent } from '@/lib/workflows/admin/commands';
import { featuredInput } from '@/lib/workflows/admin/schema';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/events/:slug', {
  async PATCH(call) {
    await requireAdministrator(call.request);
    const { featured } = await call.body(featuredInput);
    await featureEvent(call.param('slug'), featured);
    return { json: { featured } };
  },
});
