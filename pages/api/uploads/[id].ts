import { readUpload } from '@/lib/features/covers/queries';
import { Refusal } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/uploads/:id', {
  async GET(call) {
    const image = await readUpload(call.param('id'));
    if (!image) throw new Refusal(404, 'upload_not_found');
    call.sendFile(image, 'image/webp', 86_400);
  },
});
