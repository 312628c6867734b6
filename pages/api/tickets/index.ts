import { addressInput } from '@/lib/platform/http/fields';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { mailTickets } from '@/lib/features/registrations/find-tickets';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/tickets',
  {
    async POST(call) {
      await call.limit(limits.findTickets);
      await mailTickets((await call.body(addressInput)).email, call.locale);
      return { status: 202, json: { status: 'received' }, page: '/notices/tickets-sent' };
    },
  },
  { form: 'findTickets' },
);
