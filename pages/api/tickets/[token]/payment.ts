import { ownPaymentOf, pageAfter, startPaying } from '@/lib/features/payments/pay';
import { requireTicket } from '@/lib/features/registrations/ticket';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { paymentsApi } from '@/lib/tools/api/payments';

export const config = { api: { bodyParser: false } };

export default route(paymentsApi.paying, {
  async POST(call) {
    await call.limit(limits.ticket);
    const { registration } = await requireTicket(call.param('token'));
    const { paymentMethod } = await call.body();
    const ticket = await startPaying(registration, call.locale, paymentMethod);
    return { json: { payment: ownPaymentOf(ticket) }, page: pageAfter(ticket) };
  },
});
