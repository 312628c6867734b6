import { requireSession } from '@/lib/features/accounts/session';
import { frequencyOf, rememberLocale, setFrequency } from '@/lib/features/notifications/commands';
import { route } from '@/lib/platform/http/route';
import { mailingsApi } from '@/lib/tools/api/mailings';

export const config = { api: { bodyParser: false } };

export default route(mailingsApi.notifications, {
  async GET(call) {
    return { json: { frequency: await frequencyOf(await requireSession(call.request)) } };
  },

  async PATCH(call) {
    const account = await requireSession(call.request);
    const { frequency } = await call.body();
    await setFrequency(account, frequency);
    await rememberLocale(account, call.locale);
    return { json: { frequency } };
  },
});
