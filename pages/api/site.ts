import { requireAdministrator } from '@/lib/features/accounts/session';
import { changeSite } from '@/lib/features/site/commands';
import { publicSite } from '@/lib/features/site/queries';
import { siteInput } from '@/lib/features/site/schema';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/site', {
  GET: async () => ({ json: publicSite() }),

  async PATCH(call) {
    await requireAdministrator(call.request);
    await changeSite(await call.body(siteInput));
    return { json: publicSite() };
  },
});
