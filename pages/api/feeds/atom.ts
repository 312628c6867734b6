import { atomFeed } from '@/lib/screens/feeds/atom';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';
import { toLocale } from '@/lib/platform/i18n/locales';

export const config = { api: { bodyParser: false } };

export default route('/feed.xml', {
  async GET(call) {
    // Not by Accept-Language: one address is one feed, for every reader and cache.
    sendFeed(call, 'atom', await atomFeed(toLocale(call.param('locale'))));
  },
});
