import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { changeData } from '@/lib/screens/lab/change-data';
import { labState, requireLab } from '@/lib/screens/lab/version';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(siteApi.labVersion, {
  async GET() {
    requireLab();
    return { json: await labState() };
  },

  async POST(call) {
    requireLab();
    await call.limit(limits.lab);
    return { json: { version: await changeData(call.response) }, page: '/rendering' };
  },
});
