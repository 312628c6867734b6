import { siteCalendar } from '@/lib/screens/feeds/calendars';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false, responseLimit: false } };

export default route(feedsApi.calendar, {
  async GET(call) {
    await sendFeed(call, 'calendar', siteCalendar);
  },
});
