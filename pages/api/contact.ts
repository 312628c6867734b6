import { receiveMessage } from '@/lib/features/contact/commands';
import { contactInput } from '@/lib/features/contact/schema';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/contact',
  {
    async POST(call) {
      await call.limit(limits.contact);
      await receiveMessage(await call.body(contactInput));
      return { status: 201, json: { status: 'received' }, page: '/notices/message-sent' };
    },
  },
  { form: 'contact' },
);
