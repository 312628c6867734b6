import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { readOptions } from '@/lib/import/options';
import { discardImport, reviseImport } from '@/lib/import/preview';
import { toPublicImport } from '@/lib/import/public-import';
import { authoriseImport } from '@/lib/import/queries';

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
