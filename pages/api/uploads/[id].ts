import { readUpload } from '@/lib/covers/queries';
import { Refusal } from '@/lib/http/refusal';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/uploads/:id', {
  async GET(call) {
    const image = await readUpload(call.param('id'));
    if (!image) throw new Refusal(404, 'upload_not_found');
    call.sendFile(image, 'image/webp', 86_400);
  },
});
