import { requirePublicEvent } from '@/lib/features/events/queries';
import { route } from '@/lib/platform/http/route';
import { seatsOf } from '@/lib/features/registrations/availability';
import { registrationsApi } from '@/lib/tools/api/registrations';

export const config = { api: { bodyParser: false } };

export default route(registrationsApi.seats, {
  async GET(call) {
    return { json: seatsOf(await requirePublicEvent(call.param('slug')), call.locale) };
  },
});
