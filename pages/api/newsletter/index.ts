import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { subscribe } from '@/lib/features/newsletter/commands';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(
  siteApi.newsletter,
  {
    async POST(call) {
      await call.limit(limits.newsletter);
      const { email } = await call.body();
      await subscribe(email, call.locale);
      return { status: 201, json: { status: 'received' }, page: '/notices/subscribed' };
    },
  },
  { form: 'newsletter' },
);
