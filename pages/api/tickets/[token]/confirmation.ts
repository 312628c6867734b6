import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { ticketPath } from '@/lib/features/registrations/paths';
import { confirmAddress } from '@/lib/features/registrations/confirm-address';
import { readTicket } from '@/lib/screens/tickets/ticket-page';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(ticketsApi.confirmation, {
  async POST(call) {
    await call.limit(limits.ticket);
    const token = await confirmAddress(call.param('token'), (await call.body()).code);
    return { json: await readTicket(token, call.locale), page: ticketPath(token) };
  },
});
