import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { discardImport, reviseImport } from '@/lib/workflows/import/preview';
import { toPublicImport } from '@/lib/workflows/import/public-import';
import { authoriseImport } from '@/lib/workflows/import/queries';
import { importsApi } from '@/lib/tools/api/imports';

export const config = { api: { bodyParser: false } };

export default route(importsApi.one, {
  async GET(call) {
    return { json: { import: toPublicImport(await authoriseImport(call), call.locale) } };
  },

  async PATCH(call) {
    const job = await authoriseImport(call);
    await call.limit(limits.readImport, job.ownerId);
    const revised = await reviseImport(job, await call.body());
    return { json: { import: toPublicImport(revised, call.locale) } };
  },

  async DELETE(call) {
    await discardImport(await authoriseImport(call));
    return { status: 204 };
  },
});
