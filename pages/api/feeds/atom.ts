import { atomFeed } from '@/lib/feeds/atom';
import { sendFeed } from '@/lib/feeds/send';
import { route } from '@/lib/http/route';
import { toLocale } from '@/lib/i18n/locales';

export const config = { api: { bodyParser: false } };

export default route('/feed.xml', {
  async GET(call) {
    // Not by Accept-Language: one address is one feed, for every reader and cache.
    sendFeed(call, 'atom', await atomFeed(toLocale(call.param('locale'))));
  },
});
