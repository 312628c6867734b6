import { authoriseEvent } from '@/lib/features/events/authorise';
import { route } from '@/lib/platform/http/route';
import { canRemove, removeFromTeam } from '@/lib/features/teams/members';
import { teamsApi } from '@/lib/tools/api/teams';

export const config = { api: { bodyParser: false } };

export default route(teamsApi.member, {
  async DELETE(call) {
    const id = call.param('id');
    const { event } = await authoriseEvent(call, canRemove(id));
    await removeFromTeam(event, id);
    return { status: 204 };
  },
});
