import { sendFeed } from '@/lib/screens/feeds/send';
import { sitemap } from '@/lib/screens/feeds/sitemap';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/sitemap.xml', {
  async GET(call) {
    sendFeed(call, 'xml', await sitemap());
  },
});
