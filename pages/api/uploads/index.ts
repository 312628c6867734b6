import { requireAccount } from '@/lib/accounts/session';
import { MAX_UPLOAD_MEGABYTES } from '@/lib/covers/limits';
import { uploadPath } from '@/lib/covers/paths';
import { storeUpload } from '@/lib/covers/upload';
import { readBytes } from '@/lib/http/body';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/uploads', {
  async POST(call) {
    const account = await requireAccount(call.request);
    await call.limit(limits.upload, account._id);
    const id = await storeUpload(
      await readBytes(call.request, MAX_UPLOAD_MEGABYTES * 2 ** 20),
      account._id,
    );
    return { status: 201, json: { upload: { id, url: uploadPath(id) } } };
  },
});
