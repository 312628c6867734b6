import { atomFeed } from '@/lib/screens/feeds/atom';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';
import { toLocale } from '@/lib/platform/i18n/locales';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false } };

export default route(feedsApi.atom, {
  async GET(call) {
    // Not by Accept-Language: one address is one feed, for every reader and cache.
    sendFeed(call, 'atom', await atomFeed(toLocale(call.param('locale'))));
  },
});
