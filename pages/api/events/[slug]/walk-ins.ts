import { toGuest } from '@/lib/features/door/schema';
import { admitWalkIn } from '@/lib/features/door/walk-in';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canCheckIn } from '@/lib/features/events/permissions';
import { partyInput } from '@/lib/features/registrations/input';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { doorApi } from '@/lib/tools/api/door';

export const config = { api: { bodyParser: false } };

export default route(doorApi.walkIns, {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canCheckIn);
    await call.limit(limits.register, account._id);
    const party = await call.body(partyInput(event));
    const admitted = await admitWalkIn(event, party, {
      id: await call.newId(),
      locale: call.locale,
      addedBy: account._id,
    });
    return { status: 201, json: { guest: toGuest(admitted, event) } };
  },
});
