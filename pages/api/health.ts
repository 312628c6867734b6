import { database } from '@/lib/db/database';
import { meta } from '@/lib/db/meta';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/health', {
  async GET() {
    await meta.findOne({ _id: 'format' });
    return { json: { status: 'ok', database: (await database()).kind } };
  },
});
