import { checkIn } from '@/lib/features/door/commands';
import { readDoor } from '@/lib/features/door/queries';
import { checkInInput, doorSearch, toGuest } from '@/lib/features/door/schema';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canCheckIn } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/check-ins', {
  async GET(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    return { json: await readDoor(event, call.query(doorSearch).q) };
  },

  async POST(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    const { code } = await call.body(checkInInput);
    return {
      status: 201,
      json: { guest: toGuest(await checkIn(event, code, call.locale), event) },
    };
  },
});
