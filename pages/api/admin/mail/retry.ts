import { requireAdministrator } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { retryAllMail } from '@/lib/workflows/admin/mail';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/mail/retry', {
  async POST(call) {
    await requireAdministrator(call.request);
    return { json: { retried: await retryAllMail() } };
  },
});
