import { requirePassword, setPassword } from '@/lib/features/accounts/change-password';
import { passwordChangeInput } from '@/lib/features/accounts/schema';
import { renewSession, requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/password', {
  async POST(call) {
    const account = await requireSession(call.request);
    const { currentPassword, newPassword } = await call.body(passwordChangeInput);
    await requirePassword(account, 'currentPassword', currentPassword);
    await renewSession(call.response, await setPassword(account._id, newPassword));
    return { json: { status: 'changed' } };
  },
});
