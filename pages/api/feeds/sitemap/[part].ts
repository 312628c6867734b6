import { sendFeed } from '@/lib/screens/feeds/send';
import { sitemapPart } from '@/lib/screens/feeds/sitemap';
import { route } from '@/lib/platform/http/route';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false } };

export default route(feedsApi.sitemapPart, {
  async GET(call) {
    await sendFeed(call, 'xml', () => sitemapPart(Number(call.param('part'))));
  },
});
