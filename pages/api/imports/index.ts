import { requirePublisher } from '@/lib/features/accounts/session';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { toPublicImport } from '@/lib/workflows/import/public-import';
import { receiveUpload } from '@/lib/workflows/import/upload';
import { importsApi } from '@/lib/tools/api/imports';

export const config = { api: { bodyParser: false } };

export default route(importsApi.all, {
  async POST(call) {
    const account = await requirePublisher(call.request);
    await call.limit(limits.readImport, account._id);
    const created = await receiveUpload(call, account);
    return { status: 201, json: { import: toPublicImport(created, call.locale) } };
  },
});
