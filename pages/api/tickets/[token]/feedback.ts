import { giveFeedback } from '@/lib/features/feedback/commands';
import { feedbackPath } from '@/lib/features/feedback/paths';
import { requireTicket } from '@/lib/features/registrations/ticket';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { feedbackApi } from '@/lib/tools/api/feedback';

export const config = { api: { bodyParser: false } };

export default route(
  feedbackApi.own,
  {
    async POST(call) {
      await call.limit(limits.ticket);
      const token = call.param('token');
      const ticket = await requireTicket(token);
      const feedback = await call.body();
      await giveFeedback(ticket, feedback);
      return { json: { feedback }, page: feedbackPath(token) };
    },
  },
  { form: 'feedback' },
);
