import { askToChangeAddress } from '@/lib/features/accounts/change-address';
import { requirePassword } from '@/lib/features/accounts/change-password';
import { addressChangeInput } from '@/lib/features/accounts/schema';
import { requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/address', {
  async POST(call) {
    const account = await requireSession(call.request);
    const { email, password } = await call.body(addressChangeInput);
    await requirePassword(account, 'password', password);
    await askToChangeAddress(account, email, call.locale, await call.newToken());
    return { status: 202, json: { status: 'received' } };
  },
});
