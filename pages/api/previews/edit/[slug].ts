import { authoriseEvent } from '@/lib/features/events/authorise';
import { canDeleteEvent, canEditEvent } from '@/lib/features/events/permissions';
import { scopeQuery } from '@/lib/features/series/schema';
import { route } from '@/lib/platform/http/route';
import { effectsOf } from '@/lib/workflows/publishing/effects';
import { planEdit } from '@/lib/workflows/publishing/plan-edit';

export const config = { api: { bodyParser: false } };

/** Takes what `PATCH /api/events/:slug` takes, and says what that would do. */
export default route('/api/previews/edit/:slug', {
  async POST(call) {
    const { account, event } = await authoriseEvent(call, canEditEvent);
    const plan = await planEdit(event, await call.rawBody(), call.query(scopeQuery).scope);
    return { json: await effectsOf(plan, canDeleteEvent(account, event), call.locale) };
  },
});
