import { robots } from '@/lib/screens/feeds/robots';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false } };

export default route(feedsApi.robots, {
  async GET(call) {
    await sendFeed(call, 'text', robots);
  },
});
