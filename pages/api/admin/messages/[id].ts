import { requireAdministrator } from '@/lib/accounts/session';
import { contactMessages } from '@/lib/contact/schema';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/admin/messages/:id', {
  async DELETE(call) {
    await requireAdministrator(call.request);
    await contactMessages.deleteOne({ _id: call.param('id') });
    return { status: 204 };
  },
});
