import { siteCalendar } from '@/lib/feeds/calendars';
import { sendFeed } from '@/lib/feeds/send';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false, responseLimit: false } };

export default route('/calendar.ics', {
  async GET(call) {
    sendFeed(call, 'calendar', await siteCalendar());
  },
});
