import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { feedbackResults } from '@/lib/features/feedback/queries';
import { route } from '@/lib/platform/http/route';
import { feedbackApi } from '@/lib/tools/api/feedback';

export const config = { api: { bodyParser: false } };

export default route(feedbackApi.results, {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    return { json: { feedback: await feedbackResults(event) } };
  },
});
