import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { remindUnanswered } from '@/lib/features/guest-list/remind';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { guestListApi } from '@/lib/tools/api/guest-list';

export const config = { api: { bodyParser: false } };

export default route(guestListApi.reminders, {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    await call.limit(limits.inviteGuests, account._id);
    return { json: { reminded: await remindUnanswered(event, account) } };
  },
});
