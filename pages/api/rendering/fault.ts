import { z } from 'zod';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { changeData } from '@/lib/screens/lab/change-data';
import { faults } from '@/lib/screens/lab/limits';
import { requireLab, setFault } from '@/lib/screens/lab/version';

export const config = { api: { bodyParser: false } };

const input = z.object({ fault: z.enum([...faults, 'none']) });

export default route('/api/rendering/fault', {
  // The data changes too: otherwise nobody could tell an old list from a current one.
  async POST(call) {
    requireLab();
    await call.limit(limits.lab);
    const { fault } = await call.body(input);
    await setFault(fault === 'none' ? null : fault);
    return { json: { version: await changeData(call.response) }, page: '/rendering' };
  },
});
