import { route } from '@/lib/http/route';
import { toPublicImport } from '@/lib/import/public-import';
import { authoriseImport } from '@/lib/import/queries';
import { confirmImport, runInBackground } from '@/lib/import/run';

export const config = { api: { bodyParser: false } };

export default route('/api/imports/:id/confirm', {
  async POST(call) {
    const job = await confirmImport(await authoriseImport(call));
    runInBackground(job);
    return { status: 202, json: { import: toPublicImport(job, call.locale) } };
  },
});
