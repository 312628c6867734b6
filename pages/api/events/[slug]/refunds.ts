import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { refundEveryone } from '@/lib/features/payments/everyone';
import { isSeriesDate } from '@/lib/features/series/occurrence';
import { followingDates } from '@/lib/features/series/queries';
import { route } from '@/lib/platform/http/route';
import { paymentsApi } from '@/lib/tools/api/payments';

export const config = { api: { bodyParser: false } };

export default route(paymentsApi.refunds, {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageAttendees);
    const withLater = call.query().scope === 'following' && isSeriesDate(event);
    let cancelled = await refundEveryone(event);
    for (const date of withLater ? await followingDates(event) : [])
      if (date.status === 'cancelled' && canManageAttendees(account, date))
        cancelled += await refundEveryone(date);
    return { json: { cancelled } };
  },
});
