import { robots } from '@/lib/feeds/robots';
import { sendFeed } from '@/lib/feeds/send';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/robots.txt', {
  async GET(call) {
    sendFeed(call, 'text', robots());
  },
});
