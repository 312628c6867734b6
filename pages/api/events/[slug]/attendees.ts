import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { limits } from '@/lib/platform/http/rate-limits';
import { invalidField } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';
import { complimentaryInput, registrationInput } from '@/lib/features/registrations/input';
import { toAttendee } from '@/lib/features/registrations/public-registration';
import { register } from '@/lib/features/registrations/register';
import { registrationsApi } from '@/lib/tools/api/registrations';

export const config = { api: { bodyParser: false } };

export default route(registrationsApi.attendees, {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    await call.limit(limits.register, account._id);
    const input = await call.body(registrationInput(event, { byOrganiser: true }));
    const { registration, repeated } = await register(event, input, {
      locale: call.locale,
      addedBy: account._id,
      ...(await call.body(complimentaryInput)),
      token: await call.newToken(),
    });
    if (repeated) throw invalidField('email', 'already_registered');
    return { status: 201, json: { registration: toAttendee(registration) } };
  },
});
