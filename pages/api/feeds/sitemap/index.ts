import { sendFeed } from '@/lib/feeds/send';
import { sitemap } from '@/lib/feeds/sitemap';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/sitemap.xml', {
  async GET(call) {
    sendFeed(call, 'xml', await sitemap());
  },
});
