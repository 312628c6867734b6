import { pageById } from '@/lib/db/paging';
import { authorise, canManageAttendees } from '@/lib/events/permissions';
import { requirePublicEvent } from '@/lib/events/queries';
import { paging } from '@/lib/http/fields';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { registrationInput } from '@/lib/registrations/input';
import { ticketPath } from '@/lib/registrations/paths';
import { toAttendee } from '@/lib/registrations/public-registration';
import { register } from '@/lib/registrations/register';
import { registrations } from '@/lib/registrations/schema';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/events/:slug/registrations',
  {
    async GET(call) {
      const { event } = await authorise(call.request, call.param('slug'), canManageAttendees);
      const { items, nextCursor } = await pageById(
        registrations,
        { eventId: event._id },
        call.query(paging),
      );
      return { json: { registrations: items.map(toAttendee), nextCursor } };
    },

    async POST(call) {
      await call.limit(limits.register);
      const event = await requirePublicEvent(call.param('slug'));
      const input = await call.body(registrationInput(event));
      const { registration, repeated } = await register(event, input, { locale: call.locale });
      if (repeated) {
        return {
          json: { registration: { status: 'already_registered' } },
          page: '/notices/already-registered',
        };
      }
      const { status, token } = registration;
      return { status: 201, json: { registration: { status, token } }, page: ticketPath(token) };
    },
  },
  { form: 'registration' },
);
