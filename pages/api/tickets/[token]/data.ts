import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { eraseRegistration, requireTicket } from '@/lib/features/registrations/ticket';

export const config = { api: { bodyParser: false } };

export default route('/api/tickets/:token/data', {
  async DELETE(call) {
    await call.limit(limits.ticket);
    await eraseRegistration((await requireTicket(call.param('token'))).registration);
    return { status: 204, page: '/notices/erased' };
  },
});
