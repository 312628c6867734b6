import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { ticketPath } from '@/lib/features/registrations/paths';
import { confirmAddress, requireTicket } from '@/lib/features/registrations/ticket';
import { readTicket } from '@/lib/screens/tickets/ticket-page';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(ticketsApi.confirmation, {
  async POST(call) {
    await call.limit(limits.ticket);
    const { registration } = await requireTicket(call.param('token'));
    await confirmAddress(registration, (await call.body()).code);
    return { json: await readTicket(registration.token), page: ticketPath(registration.token) };
  },
});
