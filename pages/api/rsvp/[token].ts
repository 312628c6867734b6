import { accept, decline } from '@/lib/features/guest-list/answer';
import { eraseInvitees } from '@/lib/features/guest-list/erase';
import { rsvpPath } from '@/lib/features/guest-list/paths';
import { requireInvitation } from '@/lib/features/guest-list/queries';
import { answerInput } from '@/lib/features/guest-list/schema';
import { outcomeOfBooking } from '@/lib/features/payments/pay';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { guestListApi } from '@/lib/tools/api/guest-list';

export const config = { api: { bodyParser: false } };

export default route(
  guestListApi.rsvp,
  {
    async POST(call) {
      await call.limit(limits.register);
      const invitation = await requireInvitation(call.param('token'));
      const { answer } = await call.body(answerInput);
      if (answer === 'no') {
        await decline(invitation);
        return { json: { answer }, page: rsvpPath(invitation.invitee.token) };
      }
      const registration = await accept(invitation, await call.rawBody(), {
        locale: call.locale,
        token: await call.newToken(),
      });
      const { page, ...json } = await outcomeOfBooking({ registration, event: invitation.event });
      return { status: 201, json: { answer, ...json }, page };
    },

    async DELETE(call) {
      await call.limit(limits.ticket);
      const { invitee } = await requireInvitation(call.param('token'));
      await eraseInvitees({ _id: invitee._id });
      return { status: 204, page: '/notices/uninvited' };
    },
  },
  { form: 'rsvp' },
);
