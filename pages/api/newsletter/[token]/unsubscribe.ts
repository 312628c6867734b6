import { route } from '@/lib/platform/http/route';
import { unsubscribeHandlers } from '@/lib/platform/http/unsubscribe';
import { unsubscribe } from '@/lib/features/newsletter/commands';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/newsletter/:token/unsubscribe',
  unsubscribeHandlers({
    pathOf: (token) => `/newsletter/${token}`,
    leave: unsubscribe,
    notice: '/notices/unsubscribed',
  }),
);
