import { seatsTag } from '@/lib/features/events/cache-tags';
import { route } from '@/lib/platform/http/route';
import { seatsOf } from '@/lib/features/registrations/availability';
import { asPayable } from '@/lib/features/registrations/offer';
import { registrationsApi } from '@/lib/tools/api/registrations';
import { sharedAboutEvent } from '@/lib/screens/events/shared-reply';

export const config = { api: { bodyParser: false } };

export default route(registrationsApi.seats, {
  async GET(call) {
    return sharedAboutEvent(call, async (event, addTag) => {
      addTag(seatsTag(event.slug));
      return { json: seatsOf(await asPayable(event), call.locale) };
    });
  },
});
