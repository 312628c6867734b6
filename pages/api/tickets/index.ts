import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { mailInvitations } from '@/lib/features/guest-list/find-invitations';
import { mailTickets } from '@/lib/features/registrations/find-tickets';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(
  ticketsApi.all,
  {
    async POST(call) {
      await call.limit(limits.findTickets);
      const { email } = await call.body();
      await mailTickets(email, call.locale);
      await mailInvitations(email, call.locale);
      return { status: 202, json: { status: 'received' }, page: '/notices/tickets-sent' };
    },
  },
  { form: 'findTickets' },
);
