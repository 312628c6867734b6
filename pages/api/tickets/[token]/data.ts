import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { requireTicket } from '@/lib/features/registrations/ticket';
import { ticketsApi } from '@/lib/tools/api/tickets';
import { eraseTicket } from '@/lib/workflows/membership/erase-ticket';

export const config = { api: { bodyParser: false } };

export default route(ticketsApi.data, {
  async DELETE(call) {
    await call.limit(limits.ticket);
    await eraseTicket((await requireTicket(call.param('token'))).registration);
    return { status: 204, page: '/notices/erased' };
  },
});
