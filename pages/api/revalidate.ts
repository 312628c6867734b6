import { settings } from '@/lib/platform/config/settings';
import { requireBearer } from '@/lib/platform/http/bearer';
import { Refusal, type Problem } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { regenerate } from '@/lib/platform/page-cache/regenerate';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(siteApi.revalidation, {
  async POST(call) {
    requireBearer(call.request, 'TURNOUT_REVALIDATE_SECRET', settings().revalidateSecret);
    const { paths } = await call.body();
    // Other instances hear of tags, not of paths, and a path does not say what has changed.
    await expirePages(WHOLE_SITE);

    const fields: Record<string, Problem> = {};
    for (const [n, path] of paths.entries()) {
      if (!(await regenerate(call.response, path)))
        fields[`paths.${n}`] = { code: 'not_regenerated', values: { path } };
    }
    if (Object.keys(fields).length > 0) throw new Refusal(422, 'invalid_fields', { fields });
    return { json: { revalidated: paths } };
  },
});
