import { route } from '@/lib/platform/http/route';
import { toPublicImport } from '@/lib/workflows/import/public-import';
import { authoriseImport } from '@/lib/workflows/import/queries';
import { requestUndo, runInBackground } from '@/lib/workflows/import/run';
import { importsApi } from '@/lib/tools/api/imports';

export const config = { api: { bodyParser: false } };

export default route(importsApi.undoing, {
  async POST(call) {
    const job = await requestUndo(await authoriseImport(call));
    runInBackground(job);
    return { status: 202, json: { import: toPublicImport(job, call.locale) } };
  },
});
