import { authoriseEvent, canManageAttendees } from '@/lib/events/permissions';
import { route } from '@/lib/http/route';
import { listMail } from '@/lib/mailings/queries';
import { mailSearch } from '@/lib/mailings/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/mail', {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    return { json: await listMail(event, call.query(mailSearch), call.locale) };
  },
});
