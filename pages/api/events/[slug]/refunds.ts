import { authoriseEvent } from '@/lib/features/events/authorise';
import { canRefundEveryone } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { paymentsApi } from '@/lib/tools/api/payments';
import { refundCancelled } from '@/lib/workflows/publishing/refund-cancelled';

export const config = { api: { bodyParser: false } };

export default route(paymentsApi.refunds, {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canRefundEveryone);
    return { json: { cancelled: await refundCancelled(account, event, call.query().scope) } };
  },
});
