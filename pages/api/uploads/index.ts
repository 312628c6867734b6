import { requireAccount } from '@/lib/features/accounts/session';
import { MAX_UPLOAD_MEGABYTES } from '@/lib/features/covers/limits';
import { uploadPath } from '@/lib/features/covers/paths';
import { storeUpload } from '@/lib/features/covers/upload';
import { readBytes } from '@/lib/platform/http/body';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { eventsApi } from '@/lib/tools/api/events';

export const config = { api: { bodyParser: false } };

export default route(eventsApi.uploads, {
  async POST(call) {
    const account = await requireAccount(call.request);
    await call.limit(limits.upload, account._id);
    const bytes = await readBytes(call.request, MAX_UPLOAD_MEGABYTES * 2 ** 20);
    const id = await storeUpload(bytes, account._id, await call.newToken());
    return { status: 201, json: { upload: { id, url: uploadPath(id) } } };
  },
});
