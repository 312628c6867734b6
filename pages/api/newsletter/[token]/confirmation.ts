import { route } from '@/lib/platform/http/route';
import { confirmSubscription } from '@/lib/features/newsletter/commands';

export const config = { api: { bodyParser: false } };

export default route('/api/newsletter/:token/confirmation', {
  async POST(call) {
    await confirmSubscription(call.param('token'));
    return { json: { status: 'subscribed' }, page: '/notices/subscription-confirmed' };
  },
});
