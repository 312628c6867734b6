import { calendarEntry, calendarText } from '@/lib/features/calendar/ics';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/events/:slug.ics', {
  async GET(call) {
    const event = await requirePublicEvent(call.param('slug'));
    call.response.setHeader('Content-Disposition', `inline; filename="${event.slug}.ics"`);
    sendFeed(call, 'calendar', calendarText([calendarEntry(event)]));
  },
});
