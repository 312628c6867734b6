import { requireAdministrator } from '@/lib/features/accounts/session';
import { deleteMessage } from '@/lib/features/contact/commands';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/messages/:id', {
  async DELETE(call) {
    await requireAdministrator(call.request);
    await deleteMessage(call.param('id'));
    return { status: 204 };
  },
});
