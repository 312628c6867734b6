import { pipeline } from 'node:stream/promises';
import { ownData } from '@/lib/workflows/membership/own-data';
import { requireSession } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/data', {
  async GET({ request, response }) {
    const account = await requireSession(request);
    response.setHeader('Content-Type', 'application/json; charset=utf-8');
    response.setHeader('Content-Disposition', `attachment; filename="${account.handle}.json"`);
    await pipeline(ownData(account), response);
  },
});
