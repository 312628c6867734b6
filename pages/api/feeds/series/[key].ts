import { route } from '@/lib/platform/http/route';
import { seriesCalendar } from '@/lib/screens/feeds/calendars';
import { sendFeed } from '@/lib/screens/feeds/send';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false, responseLimit: false } };

export default route(feedsApi.series, {
  async GET(call) {
    await sendFeed(call, 'calendar', () => seriesCalendar(call.param('key')));
  },
});
