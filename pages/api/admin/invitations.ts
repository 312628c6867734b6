import { requireAdministrator } from '@/lib/features/accounts/session';
import { addressInput } from '@/lib/platform/http/fields';
import { inviteOrganiser } from '@/lib/features/teams/invitations';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/invitations', {
  async POST(call) {
    const administrator = await requireAdministrator(call.request);
    const { email } = await call.body(addressInput);
    const url = await inviteOrganiser(administrator, email, call.locale, await call.newToken());
    return { status: 201, json: { invitation: { url } } };
  },
});
