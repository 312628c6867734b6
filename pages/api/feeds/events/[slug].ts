import { calendarEntry, calendarText } from '@/lib/features/calendar/ics';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { sendFeed } from '@/lib/screens/feeds/send';
import { route } from '@/lib/platform/http/route';
import { feedsApi } from '@/lib/tools/api/feeds';

export const config = { api: { bodyParser: false } };

export default route(feedsApi.event, {
  async GET(call) {
    await sendFeed(call, 'calendar', async () => {
      const event = await requirePublicEvent(call.param('slug'));
      call.response.setHeader('Content-Disposition', `inline; filename="${event.slug}.ics"`);
      return calendarText([calendarEntry(event)]);
    });
  },
});
