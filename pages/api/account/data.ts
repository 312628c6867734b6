import { pipeline } from 'node:stream/promises';
import { ownData } from '@/lib/accounts/own-data';
import { requireSession } from '@/lib/accounts/session';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/account/data', {
  async GET({ request, response }) {
    const account = await requireSession(request);
    response.setHeader('Content-Type', 'application/json; charset=utf-8');
    response.setHeader('Content-Disposition', `attachment; filename="${account.handle}.json"`);
    await pipeline(ownData(account), response);
  },
});
