import { topicCalendar } from '@/lib/screens/feeds/calendars';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false, responseLimit: false } };

export default route('/topics/:topic.ics', {
  async GET(call) {
    sendFeed(call, 'calendar', await topicCalendar(call.param('topic')));
  },
});
