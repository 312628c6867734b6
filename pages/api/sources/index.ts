import { requireAccount, requirePublisher } from '@/lib/features/accounts/session';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { sourcesApi } from '@/lib/tools/api/sources';
import { listSources, toPublicSource } from '@/lib/workflows/sources/queries';
import { subscribe } from '@/lib/workflows/sources/subscribe';

export const config = { api: { bodyParser: false } };

export default route(sourcesApi.all, {
  async GET(call) {
    const { _id } = await requireAccount(call.request);
    return { json: { sources: await listSources(_id, call.locale) } };
  },
  async POST(call) {
    const { _id } = await requirePublisher(call.request);
    await call.limit(limits.readImport, _id);
    const source = await subscribe(_id, await call.body(), await call.newId());
    return { status: 201, json: { source: toPublicSource(source, call.locale) } };
  },
});
