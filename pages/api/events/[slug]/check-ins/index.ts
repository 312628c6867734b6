import { checkIn } from '@/lib/features/door/commands';
import { readDoor } from '@/lib/features/door/queries';
import { toGuest } from '@/lib/features/door/schema';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canCheckIn } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { doorApi } from '@/lib/tools/api/door';

export const config = { api: { bodyParser: false } };

export default route(doorApi.checkIns, {
  async GET(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    return { json: await readDoor(event, call.locale, call.query().q) };
  },

  async POST(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    const input = await call.body();
    return {
      status: 201,
      json: { guest: toGuest(await checkIn(event, input, call.locale), event) },
    };
  },
});
