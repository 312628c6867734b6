import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { answersInput } from '@/lib/registrations/input';
import { ticketPath } from '@/lib/registrations/paths';
import { cancelRegistration, changeAnswers, requireTicket } from '@/lib/registrations/ticket';
import { readTicket } from '@/lib/registrations/ticket-page';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/tickets/:token',
  {
    async GET(call) {
      return { json: await readTicket(call.param('token')) };
    },

    async PATCH(call) {
      await call.limit(limits.ticket);
      const { registration, event } = await requireTicket(call.param('token'));
      await changeAnswers(registration, (await call.body(answersInput(event))).answers);
      return {
        json: await readTicket(registration.token),
        page: `${ticketPath(registration.token)}?saved=1#answers`,
      };
    },

    async DELETE(call) {
      await call.limit(limits.ticket);
      const { registration } = await requireTicket(call.param('token'));
      await cancelRegistration(registration);
      return { json: await readTicket(registration.token), page: ticketPath(registration.token) };
    },
  },
  { form: 'answers' },
);
