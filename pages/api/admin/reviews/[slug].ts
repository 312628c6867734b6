import { requireAdministrator } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { decideReview } from '@/lib/workflows/admin/decide-review';
import { reviewInput } from '@/lib/workflows/admin/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/reviews/:slug', {
  async POST(call) {
    await requireAdministrator(call.request);
    await decideReview(call.param('slug'), await call.body(reviewInput));
    return { status: 204 };
  },
});
