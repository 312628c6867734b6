import { follow } from '@/lib/features/followers/commands';
import { limits } from '@/lib/platform/http/rate-limits';
import { Refusal } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';
import { findPublicOrganiser } from '@/lib/screens/organisers/queries';
import { followersApi } from '@/lib/tools/api/followers';

export const config = { api: { bodyParser: false } };

export default route(
  followersApi.all,
  {
    async POST(call) {
      await call.limit(limits.newsletter);
      const { email } = await call.body();
      const organiser = await findPublicOrganiser(call.param('handle'));
      if (!organiser) throw new Refusal(404, 'not_found');
      await follow(organiser, email, call.locale);
      return { status: 201, json: { status: 'received' }, page: '/notices/subscribed' };
    },
  },
  { form: 'follow' },
);
