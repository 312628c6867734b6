import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { listMail } from '@/lib/features/mailings/queries';
import { mailSearch } from '@/lib/features/mailings/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/mail', {
  async GET(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    return { json: await listMail(event, account, call.query(mailSearch), call.locale) };
  },
});
