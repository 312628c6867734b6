import { requireAdministrator } from '@/lib/accounts/session';
import { addressInput } from '@/lib/http/fields';
import { inviteOrganiser } from '@/lib/teams/invitations';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/invitations', {
  async POST(call) {
    const administrator = await requireAdministrator(call.request);
    const { email } = await call.body(addressInput);
    return {
      status: 201,
      json: { invitation: { url: await inviteOrganiser(administrator, email, call.locale) } },
    };
  },
});
