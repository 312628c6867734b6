import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { retryFailedMail } from '@/lib/platform/mail/outbox';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/mail/retry', {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    await call.limit(limits.message, account._id);
    return { json: { retried: await retryFailedMail({ eventId: event._id }) } };
  },
});
