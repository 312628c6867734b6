import { requireAttendee } from '@/lib/features/attendees/queries';
import { decisionInput } from '@/lib/features/attendees/schema';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { changeRegistration } from '@/lib/features/registrations/change';
import { decide } from '@/lib/features/registrations/decide';
import { changesInput } from '@/lib/features/registrations/input';
import { eraseTicket } from '@/lib/workflows/membership/erase-ticket';
import { registrationsApi } from '@/lib/tools/api/registrations';

export const config = { api: { bodyParser: false } };

export default route(registrationsApi.one, {
  async PATCH(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    const registration = await requireAttendee(event, call.param('id'));
    const changes = await call.body(changesInput(event, registration, { byOrganiser: true }));
    const hasChanges = Object.values(changes).some((value) => value !== undefined);
    const { action } = await call.body(hasChanges ? decisionInput.partial() : decisionInput);
    if (hasChanges) await changeRegistration({ registration, event }, changes);
    if (action) await decide({ registration, event }, action);
    return { json: { registration: toAttendee(await requireAttendee(event, registration._id)) } };
  },

  async DELETE(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    await eraseTicket(await requireAttendee(event, call.param('id')));
    return { status: 204 };
  },
});
