import { route } from '@/lib/platform/http/route';
import { snapshotOf } from '@/lib/screens/lab/snapshot';
import { currentVersion, requireLab } from '@/lib/screens/lab/version';

export const config = { api: { bodyParser: false } };

export default route('/api/rendering/events', {
  async GET({ locale }) {
    requireLab();
    return { json: snapshotOf({ version: await currentVersion(), locale, by: 'browser' }) };
  },
});
