import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { sourcesApi } from '@/lib/tools/api/sources';
import { authoriseSource, toPublicSource } from '@/lib/workflows/sources/queries';
import { refreshSource } from '@/lib/workflows/sources/sync';

export const config = { api: { bodyParser: false } };

export default route(sourcesApi.refresh, {
  async POST(call) {
    const source = await authoriseSource(call);
    await call.limit(limits.readImport, source.ownerId);
    return { json: { source: toPublicSource(await refreshSource(source), call.locale) } };
  },
});
