import { requirePublicEvent } from '@/lib/features/events/queries';
import { quoteInput } from '@/lib/features/registrations/input';
import { limitGuessing, quote } from '@/lib/features/registrations/order';
import { clientAddress } from '@/lib/platform/http/client-address';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { paymentsApi } from '@/lib/tools/api/payments';

export const config = { api: { bodyParser: false } };

export default route(paymentsApi.quotes, {
  async POST(call) {
    await call.limit(limits.ticket);
    const event = await requirePublicEvent(call.param('slug'));
    const { guests, ticketType, discountCode } = await call.body(quoteInput(event));
    await limitGuessing(clientAddress(call.request), event, discountCode);
    return { json: { quote: quote(event, { size: guests + 1, ticketType }, discountCode) } };
  },
});
