import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { mailingInput } from '@/lib/features/mailings/schema';
import { sendTestCopy } from '@/lib/features/mailings/test-copy';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/mail/test', {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    // Counted apart, so that trying a message out cannot keep it from being sent.
    await call.limit(limits.message, `test:${account._id}`);
    const input = await call.body(mailingInput);
    return { status: 202, json: await sendTestCopy(event, account, input, call.locale) };
  },
});
