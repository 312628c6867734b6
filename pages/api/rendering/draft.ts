import { z } from 'zod';
import { route } from '@/lib/platform/http/route';
import { draftCookie } from '@/lib/screens/lab/draft-mode';
import { specimenPath } from '@/lib/screens/lab/paths';
import { requireLab } from '@/lib/screens/lab/version';

export const config = { api: { bodyParser: false } };

const input = z.object({ draftMode: z.enum(['on', 'off']) });

export default route('/api/rendering/draft', {
  async POST(call) {
    requireLab();
    const { draftMode } = await call.body(input);
    call.response.setHeader('Set-Cookie', draftCookie(draftMode === 'on'));
    return { json: { draftMode }, page: specimenPath('draft') };
  },
});
