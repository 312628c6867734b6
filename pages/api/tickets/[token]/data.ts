import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { eraseRegistration, requireTicket } from '@/lib/features/registrations/ticket';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(ticketsApi.data, {
  async DELETE(call) {
    await call.limit(limits.ticket);
    await eraseRegistration((await requireTicket(call.param('token'))).registration);
    return { status: 204, page: '/notices/erased' };
  },
});
