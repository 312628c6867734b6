import { requirePublisher } from '@/lib/features/accounts/session';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { previewInput } from '@/lib/workflows/sources/schema';
import { previewFeed } from '@/lib/workflows/sources/subscribe';

export const config = { api: { bodyParser: false } };

export default route('/api/previews/calendar', {
  async POST(call) {
    const { _id } = await requirePublisher(call.request);
    await call.limit(limits.readImport, _id);
    const { url, homeZone } = await call.body(previewInput);
    return { status: 201, json: { id: (await previewFeed(_id, url, homeZone))._id } };
  },
});
