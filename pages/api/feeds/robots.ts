import { robots } from '@/lib/screens/feeds/robots';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/robots.txt', {
  async GET(call) {
    sendFeed(call, 'text', robots());
  },
});
