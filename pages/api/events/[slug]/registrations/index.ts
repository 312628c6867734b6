import { attendeeRows } from '@/lib/features/attendees/export';
import { listAttendees } from '@/lib/features/attendees/queries';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { outcomeOfBooking } from '@/lib/features/payments/pay';
import { clientAddress } from '@/lib/platform/http/client-address';
import { sendCsv } from '@/lib/platform/http/csv';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { registrationInput } from '@/lib/features/registrations/input';
import { limitGuessing } from '@/lib/features/registrations/order';
import { register } from '@/lib/features/registrations/register';
import { limitUnpaid } from '@/lib/features/registrations/unpaid-limit';
import { registrationsApi } from '@/lib/tools/api/registrations';

export const config = { api: { bodyParser: false } };

export default route(
  registrationsApi.all,
  {
    async GET(call) {
      const { event } = await authoriseEvent(call, canManageAttendees);
      const search = call.query();
      if (search.format === 'json') return { json: await listAttendees(event, search) };
      const rows = attendeeRows(event, search, call.locale);
      await sendCsv(call.response, `${event.slug}-attendees`, rows, search.separator);
    },

    async POST(call) {
      await call.limit(limits.register);
      const event = await requirePublicEvent(call.param('slug'));
      const input = await call.body(registrationInput(event));
      const from = clientAddress(call.request);
      await limitGuessing(from, event, input.discountCode);
      const { registration, repeated } = await limitUnpaid(from, event, input, async () =>
        register(event, input, { locale: call.locale, token: await call.newToken() }),
      );
      if (repeated) {
        return {
          json: { registration: { status: 'already_registered' } },
          page: '/notices/already-registered',
        };
      }
      const { page, ...json } = await outcomeOfBooking({ registration, event });
      return { status: 201, json, page };
    },
  },
  { form: 'registration' },
);
