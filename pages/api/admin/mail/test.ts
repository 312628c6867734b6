import { requireAdministrator } from '@/lib/features/accounts/session';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { sendTestMail } from '@/lib/workflows/admin/mail';
import { testMailInput } from '@/lib/workflows/admin/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/mail/test', {
  async POST(call) {
    const administrator = await requireAdministrator(call.request);
    await call.limit(limits.message, administrator._id);
    const { email = administrator.email } = await call.body(testMailInput);
    return { json: await sendTestMail(email, call.locale) };
  },
});
