import { atomFeed } from '@/lib/screens/feeds/atom';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';
import { isServed } from '@/lib/platform/site/languages';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false } };

export default route(feedsApi.atom, {
  async GET(call) {
    // Not by Accept-Language: one address is one feed, for every reader and cache.
    const named = call.param('locale');
    await sendFeed(call, 'atom', () => atomFeed(isServed(named) ? named : 'en'));
  },
});
