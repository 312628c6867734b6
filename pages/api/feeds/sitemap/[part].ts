import { sendFeed } from '@/lib/feeds/send';
import { sitemapPart } from '@/lib/feeds/sitemap';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/sitemap-:part.xml', {
  async GET(call) {
    sendFeed(call, 'xml', await sitemapPart(Number(call.param('part'))));
  },
});
