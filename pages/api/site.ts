import { renameSite } from '@/lib/admin/commands';
import { siteInput } from '@/lib/admin/schema';
import { requireAdministrator } from '@/lib/accounts/session';
import { route } from '@/lib/http/route';
import { siteName } from '@/lib/i18n/site-name';

export const config = { api: { bodyParser: false } };

export default route('/api/site', {
  GET: async () => ({ json: { name: siteName() } }),

  async PATCH(call) {
    await requireAdministrator(call.request);
    await renameSite((await call.body(siteInput)).name);
    return { json: { name: siteName() } };
  },
});
