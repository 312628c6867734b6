import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { eraseInvitees } from '@/lib/features/guest-list/erase';
import { route } from '@/lib/platform/http/route';
import { guestListApi } from '@/lib/tools/api/guest-list';

export const config = { api: { bodyParser: false } };

export default route(guestListApi.one, {
  async DELETE(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    await eraseInvitees({ _id: call.param('id'), eventId: event._id });
    return { status: 204 };
  },
});
