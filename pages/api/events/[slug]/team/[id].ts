import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageTeam } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { removeFromTeam } from '@/lib/features/teams/members';
import { teamsApi } from '@/lib/tools/api/teams';

export const config = { api: { bodyParser: false } };

export default route(teamsApi.member, {
  async DELETE(call) {
    const { event } = await authoriseEvent(call, canManageTeam);
    await removeFromTeam(event, call.param('id'));
    return { status: 204 };
  },
});
