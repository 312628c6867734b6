import { requirePublicEvent } from '@/lib/events/queries';
import { route } from '@/lib/http/route';
import { seatsOf } from '@/lib/registrations/availability';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/seats', {
  async GET(call) {
    return { json: seatsOf(await requirePublicEvent(call.param('slug')), call.locale) };
  },
});
