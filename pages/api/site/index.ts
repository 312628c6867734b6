import { requireAdministrator } from '@/lib/features/accounts/session';
import { changeSite } from '@/lib/features/site/commands';
import { publicSite } from '@/lib/features/site/queries';
import { route } from '@/lib/platform/http/route';
import { identityApi } from '@/lib/tools/api/identity';
import { nameDemoAfterSite } from '@/lib/workflows/demo/commands';

export const config = { api: { bodyParser: false } };

export default route(identityApi.site, {
  GET: async () => ({ json: publicSite() }),

  async PATCH(call) {
    await requireAdministrator(call.request);
    await changeSite(await call.body());
    await nameDemoAfterSite();
    return { json: publicSite() };
  },
});
