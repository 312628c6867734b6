import { calendarEntry, calendarText } from '@/lib/features/calendar/ics';
import { atExactAddress } from '@/lib/features/events/audience';
import { requireTicket } from '@/lib/features/registrations/ticket';
import { route } from '@/lib/platform/http/route';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(ticketsApi.calendar, {
  async GET(call) {
    const { registration, event } = await requireTicket(call.param('token'));
    const shown = registration.status === 'confirmed' ? atExactAddress(event) : event;
    call.response.setHeader('Content-Type', 'text/calendar; charset=utf-8');
    call.response.setHeader('Content-Disposition', `inline; filename="${event.slug}.ics"`);
    call.response.send(calendarText([calendarEntry(shown)]));
  },
});
