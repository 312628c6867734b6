import { requireSession } from '@/lib/accounts/session';
import { mailVerification } from '@/lib/accounts/verification';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/verifications', {
  async POST(call) {
    const account = await requireSession(call.request);
    await call.limit(limits.mailToAddress, account.emailKey);
    await mailVerification(account, call.locale);
    return { status: 202, json: { status: 'received' } };
  },
});
