import { requireAdministrator } from '@/lib/features/accounts/session';
import { mailSearch } from '@/lib/features/mailings/schema';
import { route } from '@/lib/platform/http/route';
import { loadAllMail } from '@/lib/workflows/admin/mail';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/mail', {
  async GET(call) {
    await requireAdministrator(call.request);
    return { json: await loadAllMail(call.query(mailSearch), call.locale) };
  },
});
