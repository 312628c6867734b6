import { requireAttendee } from '@/lib/features/attendees/queries';
import { decisionInput } from '@/lib/features/attendees/schema';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { changeRegistration } from '@/lib/features/registrations/change';
import { act } from '@/lib/features/payments/act';
import { changesInput, withQuestionsIn } from '@/lib/features/registrations/input';
import { eraseTicket } from '@/lib/workflows/membership/erase-ticket';
import { registrationsApi } from '@/lib/tools/api/registrations';
import { eraseInvitees } from '@/lib/features/guest-list/erase';

export const config = { api: { bodyParser: false } };

export default route(registrationsApi.one, {
  async PATCH(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    const registration = await requireAttendee(event, call.param('id'));
    const asked = withQuestionsIn(await call.rawBody(), event);
    const changes = await call.body(changesInput(asked, registration, { byOrganiser: true }));
    const hasChanges = Object.values(changes).some((value) => value !== undefined);
    const { action, ...money } = await call.body(
      hasChanges ? decisionInput.partial() : decisionInput,
    );

    const refundId = call.request.headers['idempotency-key']?.toString().slice(0, 255);

    // Seats and money can be refused, so they change before the name and the answers do.
    const { name, answers, ...party } = changes;
    const ticket = { registration, event: asked };
    if (hasChanges) await changeRegistration(ticket, party);
    if (action) await act(ticket, { action, refundId, ...money }, call.locale);
    // Their invitation goes too, or its link would let them straight back in.
    if (action === 'cancel' || action === 'decline')
      await eraseInvitees({ emailKey: registration.emailKey, eventId: event._id });
    if (hasChanges) await changeRegistration(ticket, { name, answers });
    return { json: { registration: toAttendee(await requireAttendee(event, registration._id)) } };
  },

  async DELETE(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    await eraseTicket(await requireAttendee(event, call.param('id')), true);
    return { status: 204 };
  },
});
