import { generatedCover } from '@/lib/covers/generated';
import { socialImageOf } from '@/lib/covers/social-image';
import { requirePublicEvent } from '@/lib/events/queries';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/covers/:file', {
  async GET(call) {
    const [slug = '', format] = call.param('file').split('.');
    if (format === 'svg') return call.sendFile(generatedCover(slug), 'image/svg+xml', 365 * 86_400);
    call.sendFile(await socialImageOf(await requirePublicEvent(slug)), 'image/jpeg', 3600);
  },
});
