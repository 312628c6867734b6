import { undoCheckIn } from '@/lib/door/commands';
import { authoriseEvent, canCheckIn } from '@/lib/events/permissions';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/check-ins/:id', {
  async DELETE(call) {
    const { event } = await authoriseEvent(call, canCheckIn);
    await undoCheckIn(event, call.param('id'));
    return { status: 204 };
  },
});
