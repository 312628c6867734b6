import { requireSession } from '@/lib/features/accounts/session';
import { mailVerification } from '@/lib/features/accounts/verification';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/verifications', {
  async POST(call) {
    const account = await requireSession(call.request);
    await call.limit(limits.mailToAddress, account.emailKey);
    await mailVerification(account, call.locale, await call.newToken());
    return { status: 202, json: { status: 'received' } };
  },
});
