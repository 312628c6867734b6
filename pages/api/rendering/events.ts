import { route } from '@/lib/http/route';
import { snapshotOf } from '@/lib/lab/snapshot';
import { currentVersion, requireLab } from '@/lib/lab/version';

export const config = { api: { bodyParser: false } };

export default route('/api/rendering/events', {
  async GET({ locale }) {
    requireLab();
    return { json: snapshotOf({ version: await currentVersion(), locale, by: 'browser' }) };
  },
});
