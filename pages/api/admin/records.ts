import { requireAdministrator } from '@/lib/features/accounts/session';
import { addressInput } from '@/lib/platform/http/fields';
import { route } from '@/lib/platform/http/route';
import { eraseAddress } from '@/lib/workflows/privacy/erase';
import { recordsOf } from '@/lib/workflows/privacy/records';

export const config = { api: { bodyParser: false } };

// The address travels in the body, where no proxy logs it.
export default route('/api/admin/records', {
  async POST(call) {
    await requireAdministrator(call.request);
    const { email } = await call.body(addressInput);
    return { json: { email, records: await recordsOf(email) } };
  },

  async DELETE(call) {
    const administrator = await requireAdministrator(call.request);
    await eraseAddress(administrator, (await call.body(addressInput)).email);
    return { status: 204 };
  },
});
