import { undoCheckIn } from '@/lib/door/commands';
import { authorise, canCheckIn } from '@/lib/events/permissions';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/check-ins/:id', {
  async DELETE(call) {
    const { event } = await authorise(call.request, call.param('slug'), canCheckIn);
    await undoCheckIn(event, call.param('id'));
    return { status: 204 };
  },
});
