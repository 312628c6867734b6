import { authorise, canManageTeam } from '@/lib/events/permissions';
import { route } from '@/lib/http/route';
import { removeFromTeam } from '@/lib/teams/members';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/team/:id', {
  async DELETE(call) {
    const { event } = await authorise(call.request, call.param('slug'), canManageTeam);
    await removeFromTeam(event, call.param('id'));
    return { status: 204 };
  },
});
