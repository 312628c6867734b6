import { requireAdministrator } from '@/lib/accounts/session';
import { subscriberRows } from '@/lib/admin/queries';
import { sendCsv } from '@/lib/http/csv';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/subscribers', {
  async GET(call) {
    await requireAdministrator(call.request);
    await sendCsv(
      call.response,
      'subscribers',
      subscriberRows(call.locale),
      call.locale === 'de' ? ';' : ',',
    );
  },
});
