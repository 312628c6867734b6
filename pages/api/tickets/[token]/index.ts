import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { answersInput } from '@/lib/features/registrations/input';
import { ticketPath } from '@/lib/features/registrations/paths';
import {
  cancelRegistration,
  changeAnswers,
  requireTicket,
} from '@/lib/features/registrations/ticket';
import { readTicket } from '@/lib/screens/tickets/ticket-page';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(
  ticketsApi.one,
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
