import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { confirmationInput } from '@/lib/registrations/input';
import { ticketPath } from '@/lib/registrations/paths';
import { confirmAddress, requireTicket } from '@/lib/registrations/ticket';
import { readTicket } from '@/lib/registrations/ticket-page';

export const config = { api: { bodyParser: false } };

export default route('/api/tickets/:token/confirmation', {
  async POST(call) {
    await call.limit(limits.ticket);
    const { registration } = await requireTicket(call.param('token'));
    await confirmAddress(registration, (await call.body(confirmationInput)).code);
    return { json: await readTicket(registration.token), page: ticketPath(registration.token) };
  },
});
