import { receiveMessage } from '@/lib/features/contact/commands';
import { withReportedEvent } from '@/lib/features/contact/report';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { siteApi } from '@/lib/tools/api/site';

export const config = { api: { bodyParser: false } };

export default route(
  siteApi.contact,
  {
    async POST(call) {
      await call.limit(limits.contact);
      await receiveMessage(await withReportedEvent(await call.body()), await call.newId());
      return { status: 201, json: { status: 'received' }, page: '/notices/message-sent' };
    },
  },
  { form: 'contact' },
);
