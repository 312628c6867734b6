import { generatedCover } from '@/lib/features/covers/generated';
import { socialImageOf } from '@/lib/features/covers/social-image';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/covers/:file', {
  async GET(call) {
    const [slug = '', format] = call.param('file').split('.');
    if (format === 'svg') return call.sendFile(generatedCover(slug), 'image/svg+xml', 365 * 86_400);
    // With `v`, the event's revision, a new cover has a new address.
    const maxAge = call.param('v') ? 3600 : 0;
    call.sendFile(await socialImageOf(await requirePublicEvent(slug)), 'image/jpeg', maxAge);
  },
});
