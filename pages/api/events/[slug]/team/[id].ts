import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageTeam } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { removeFromTeam } from '@/lib/features/teams/members';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/team/:id', {
  async DELETE(call) {
    const { event } = await authoriseEvent(call, canManageTeam);
    await removeFromTeam(event, call.param('id'));
    return { status: 204 };
  },
});
