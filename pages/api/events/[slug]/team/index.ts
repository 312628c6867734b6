import { authoriseEvent, canManageTeam } from '@/lib/events/permissions';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { inviteToTeam } from '@/lib/teams/invitations';
import { readTeam } from '@/lib/teams/members';
import { invitationInput } from '@/lib/teams/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/events/:slug/team', {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageTeam);
    return { json: { team: await readTeam(event) } };
  },

  async POST(call) {
    const { account, event } = await authoriseEvent(call, canManageTeam);
    await call.limit(limits.invite, account._id);
    const url = await inviteToTeam(event, account, await call.body(invitationInput), call.locale);
    return { status: 201, json: { invitation: { url } } };
  },
});
