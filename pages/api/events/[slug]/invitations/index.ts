import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { invite } from '@/lib/features/guest-list/invite';
import { listGuests } from '@/lib/features/guest-list/queries';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { guestListApi } from '@/lib/tools/api/guest-list';

export const config = { api: { bodyParser: false } };

export default route(guestListApi.all, {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    return { json: await listGuests(event, call.query()) };
  },

  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    await call.limit(limits.inviteGuests, account._id);
    const input = await call.body();
    const circumstances = { host: account, locale: call.locale, requestId: await call.newId() };
    return { status: 201, json: await invite(event, input, circumstances) };
  },
});
