import { requireSession } from '@/lib/features/accounts/session';
import { ownPayee } from '@/lib/features/payees/queries';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { payeesApi } from '@/lib/tools/api/payees';
import { savePaymentSettings } from '@/lib/workflows/cards/payment-settings';

export const config = { api: { bodyParser: false } };

// No `form` is named, so what was typed is never kept after a refusal: it may hold a key.
export default route(payeesApi.own, {
  async GET(call) {
    const account = await requireSession(call.request);
    return { json: { payments: await ownPayee(account._id) } };
  },

  async PUT(call) {
    const account = await requireSession(call.request);
    const input = await call.body();
    await call.limit(limits.paymentSettings, account._id);
    return { json: { payments: await savePaymentSettings(account, input, call.locale) } };
  },
});
