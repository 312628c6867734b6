import { sendFeed } from '@/lib/screens/feeds/send';
import { sitemap } from '@/lib/screens/feeds/sitemap';
import { route } from '@/lib/platform/http/route';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false } };

export default route(feedsApi.sitemap, {
  async GET(call) {
    await sendFeed(call, 'xml', () => sitemap());
  },
});
