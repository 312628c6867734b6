import { describeRefusal, Refusal } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';
import { readSource } from '@/lib/screens/lab/data-source';
import { snapshotOf } from '@/lib/screens/lab/snapshot';
import { requireLab } from '@/lib/screens/lab/version';

export const config = { api: { bodyParser: false } };

export default route('/api/rendering/events', {
  async GET({ locale }) {
    requireLab();
    const version = await readSource();
    if (version) return { json: snapshotOf({ version, locale, by: 'browser' }) };
    // Thrown, it would be logged as a fault of the server.
    const error = describeRefusal(new Refusal(503, 'lab_source_failed'), locale);
    return { status: 503, json: { error } };
  },
});
