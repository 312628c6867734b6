import { requireAdministrator } from '@/lib/features/accounts/session';
import { subscriberRows } from '@/lib/workflows/admin/queries';
import { sendCsv } from '@/lib/platform/http/csv';
import { route } from '@/lib/platform/http/route';
import { usesDecimalComma } from '@/lib/platform/i18n/locales';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/subscribers', {
  async GET(call) {
    await requireAdministrator(call.request);
    const separator = usesDecimalComma(call.locale) ? 'semicolon' : 'comma';
    await sendCsv(call.response, 'subscribers', subscriberRows(call.locale), separator);
  },
});
