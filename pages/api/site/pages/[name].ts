import { requireAdministrator } from '@/lib/features/accounts/session';
import { removePage, savePage } from '@/lib/features/site/commands';
import { pageName } from '@/lib/features/site/schema';
import { route } from '@/lib/platform/http/route';
import { siteLink } from '@/lib/platform/http/site-link';
import { locales } from '@/lib/platform/i18n/locales';
import { sitePagePath } from '@/lib/platform/site/paths';
import { identityApi } from '@/lib/tools/api/identity';

export const config = { api: { bodyParser: false } };

export default route(identityApi.page, {
  async PUT(call) {
    await requireAdministrator(call.request);
    const { name } = call.query(pageName);
    const page = await call.body();
    await savePage(name, page);
    return { json: { page: { name, ...page, url: siteLink(page.locale, sitePagePath(name)) } } };
  },

  async DELETE(call) {
    await requireAdministrator(call.request);
    const { locale } = call.query();
    await removePage(call.param('name'), locale ? [locale] : locales);
    return { status: 204 };
  },
});
