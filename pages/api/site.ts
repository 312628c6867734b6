import { renameSite } from '@/lib/workflows/admin/commands';
import { siteInput } from '@/lib/workflows/admin/schema';
import { requireAdministrator } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { siteName } from '@/lib/platform/i18n/site-name';

export const config = { api: { bodyParser: false } };

export default route('/api/site', {
  GET: async () => ({ json: { name: siteName() } }),

  async PATCH(call) {
    await requireAdministrator(call.request);
    await renameSite((await call.body(siteInput)).name);
    return { json: { name: siteName() } };
  },
});
