import { undoCheckIn } from '@/lib/features/door/commands';
import { toGuest } from '@/lib/features/door/schema';
import { setPaidAtDoor } from '@/lib/features/door/take-payment';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canCheckIn } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { doorApi } from '@/lib/tools/api/door';

export const config = { api: { bodyParser: false } };

export default route(doorApi.checkIn, {
  async PATCH(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    const { paid } = await call.body();
    return { json: { guest: toGuest(await setPaidAtDoor(event, call.param('id'), paid), event) } };
  },

  async DELETE(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    await undoCheckIn(event, call.param('id'));
    return { status: 204 };
  },
});
