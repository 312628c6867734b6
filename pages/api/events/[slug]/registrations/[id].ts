import { requireAttendee } from '@/lib/features/attendees/queries';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { settleSeats } from '@/lib/features/registrations/settle';
import { eraseRegistration } from '@/lib/features/registrations/ticket';
import { registrationsApi } from '@/lib/tools/api/registrations';

export const config = { api: { bodyParser: false } };

export default route(registrationsApi.one, {
  async PATCH(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    const { action } = await call.body();
    const { _id } = await requireAttendee(event, call.param('id'));
    await settleSeats(event._id, { registrationId: _id, action });
    return { json: { registration: toAttendee(await requireAttendee(event, _id)) } };
  },

  async DELETE(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    await eraseRegistration(await requireAttendee(event, call.param('id')));
    return { status: 204 };
  },
});
