import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { writeToAttendees } from '@/lib/features/mailings/send-mailing';
import { listMailings } from '@/lib/features/mailings/queries';
import { mailingsApi } from '@/lib/tools/api/mailings';

export const config = { api: { bodyParser: false } };

export default route(mailingsApi.all, {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    return { json: { messages: await listMailings(event, call.locale) } };
  },

  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    await call.limit(limits.message, account._id);
    const message = await writeToAttendees(event, account, await call.body(), await call.newId());
    return { status: 201, json: { message: { id: message._id } } };
  },
});
