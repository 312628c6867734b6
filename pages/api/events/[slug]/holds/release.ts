import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { releaseHolds } from '@/lib/features/payments/everyone';
import { route } from '@/lib/platform/http/route';
import { paymentsApi } from '@/lib/tools/api/payments';

export const config = { api: { bodyParser: false } };

export default route(paymentsApi.release, {
  async POST(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    return { json: { released: await releaseHolds(event, await call.body()) } };
  },
});
