import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { readOptions } from '@/lib/workflows/import/options';
import { discardImport, reviseImport } from '@/lib/workflows/import/preview';
import { toPublicImport } from '@/lib/workflows/import/public-import';
import { authoriseImport } from '@/lib/workflows/import/queries';

export const config = { api: { bodyParser: false } };

export default route('/api/imports/:id', {
  async GET(call) {
    return { json: { import: toPublicImport(await authoriseImport(call), call.locale) } };
  },

  async PATCH(call) {
    const job = await authoriseImport(call);
    await call.limit(limits.readImport, job.ownerId);
    const revised = await reviseImport(job, await call.body(readOptions));
    return { json: { import: toPublicImport(revised, call.locale) } };
  },

  async DELETE(call) {
    await discardImport(await authoriseImport(call));
    return { status: 204 };
  },
});
