import { route } from '@/lib/platform/http/route';
import { takeStripeWebhook } from '@/lib/workflows/cards/webhook';

export const config = { api: { bodyParser: false } };

export default route('/api/stripe/:owner', {
  async POST(call) {
    const signature = String(call.request.headers['stripe-signature'] ?? '');
    await takeStripeWebhook(call.param('owner'), signature, await call.bodyText());
    return { status: 204 };
  },
});
