import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageTeam } from '@/lib/features/events/permissions';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { inviteToTeam } from '@/lib/features/teams/invitations';
import { readTeam } from '@/lib/features/teams/members';
import { teamsApi } from '@/lib/tools/api/teams';

export const config = { api: { bodyParser: false } };

export default route(teamsApi.team, {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageTeam);
    return { json: { team: await readTeam(event) } };
  },

  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageTeam);
    await call.limit(limits.invite, account._id);
    const invited = await call.body();
    const url = await inviteToTeam(event, account, invited, call.locale, await call.newToken());
    return { status: 201, json: { invitation: { url } } };
  },
});
