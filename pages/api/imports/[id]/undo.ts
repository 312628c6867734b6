import { route } from '@/lib/http/route';
import { toPublicImport } from '@/lib/import/public-import';
import { authoriseImport } from '@/lib/import/queries';
import { requestUndo, runInBackground } from '@/lib/import/run';

export const config = { api: { bodyParser: false } };

export default route('/api/imports/:id/undo', {
  async POST(call) {
    const job = await requestUndo(await authoriseImport(call));
    runInBackground(job);
    return { status: 202, json: { import: toPublicImport(job, call.locale) } };
  },
});
