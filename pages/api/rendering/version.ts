import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { specimenPath } from '@/lib/lab/paths';
import { currentVersion, raiseVersion, requireLab } from '@/lib/lab/version';
import { regenerate } from '@/lib/page-cache/regenerate';

export const config = { api: { bodyParser: false } };

export default route('/api/rendering/version', {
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
