import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { specimenPath } from '@/lib/screens/lab/paths';
import { currentVersion, raiseVersion, requireLab } from '@/lib/screens/lab/version';
import { regenerate } from '@/lib/platform/page-cache/regenerate';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(siteApi.labVersion, {
  async GET() {
    requireLab();
    return { json: { version: await currentVersion() } };
  },

  async POST(call) {
    requireLab();
    await call.limit(limits.lab);
    const version = await raiseVersion();
    await regenerate(call.response, specimenPath('on-demand'));
    return { json: { version }, page: '/rendering' };
  },
});
