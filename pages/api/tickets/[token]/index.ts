import { clientAddress } from '@/lib/platform/http/client-address';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { reconcile } from '@/lib/features/payments/reconcile';
import { changeOwnTicket } from '@/lib/features/registrations/change';
import { changesInput } from '@/lib/features/registrations/input';
import { ticketPath } from '@/lib/features/registrations/paths';
import { cancelRegistration, requireTicket } from '@/lib/features/registrations/ticket';
import { limitUnpaidChange } from '@/lib/features/registrations/unpaid-limit';
import { readTicket } from '@/lib/screens/tickets/ticket-page';
import { ticketsApi } from '@/lib/tools/api/tickets';

export const config = { api: { bodyParser: false } };

export default route(
  ticketsApi.one,
  {
    async GET(call) {
      return { json: await readTicket(call.param('token'), call.locale) };
    },

    async PATCH(call) {
      await call.limit(limits.ticket);
      const ticket = await requireTicket(call.param('token'));
      const { registration, event } = ticket;
      const changes = await call.body(changesInput(event, registration));
      await limitUnpaidChange(clientAddress(call.request), ticket, changes, () =>
        changeOwnTicket(ticket, changes, call.locale),
      );
      const saved = changes.answers ? 'answers' : 'party';
      return {
        json: await readTicket(registration.token, call.locale),
        page: `${ticketPath(registration.token)}?saved=${saved}#${saved}`,
      };
    },

    async DELETE(call) {
      await call.limit(limits.ticket);
      const { registration } = await requireTicket(call.param('token'));
      await cancelRegistration(registration);
      if (registration.payment) await reconcile(registration._id);
      return {
        json: await readTicket(registration.token, call.locale),
        page: ticketPath(registration.token),
      };
    },
  },
  { form: 'answers' },
);
