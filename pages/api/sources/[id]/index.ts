import { route } from '@/lib/platform/http/route';
import { sourcesApi } from '@/lib/tools/api/sources';
import { authoriseSource, toPublicSource } from '@/lib/workflows/sources/queries';
import { unsubscribe } from '@/lib/workflows/sources/unsubscribe';

export const config = { api: { bodyParser: false } };

export default route(sourcesApi.one, {
  async GET(call) {
    return { json: { source: toPublicSource(await authoriseSource(call), call.locale) } };
  },
  async DELETE(call) {
    await unsubscribe(await authoriseSource(call), call.query().deleteEvents);
    return { status: 204 };
  },
});
