import { generatedCover } from '@/lib/features/covers/generated';
import { socialImageOf } from '@/lib/features/covers/social-image';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { route } from '@/lib/platform/http/route';
import { locales } from '@/lib/platform/i18n/locales';
import { site } from '@/lib/platform/site/store';
import { previewOf } from '@/lib/screens/events/link-preview';
import { sharedReply } from '@/lib/platform/page-cache/site-data';

export const config = { api: { bodyParser: false } };

export default route('/api/covers/:file', {
  async GET(call) {
    const [slug = '', kind] = call.param('file').split('.');
    if (kind === 'svg') {
      const cover = await sharedReply(call.request, [], () => generatedCover(slug));
      return call.sendFile(cover, 'image/svg+xml', 365 * 86_400);
    }
    const locale = locales.find((each) => each === kind) ?? site().defaultLocale;
    const preview = previewOf(await requirePublicEvent(slug), locale);
    // With `v`, a new picture has a new address.
    const maxAge = call.param('v') ? 3600 : 0;
    call.sendFile(await socialImageOf(preview), 'image/jpeg', maxAge);
  },
});
