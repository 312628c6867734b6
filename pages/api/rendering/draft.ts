import { z } from 'zod';
import { route } from '@/lib/http/route';
import { draftCookie } from '@/lib/lab/draft-mode';
import { specimenPath } from '@/lib/lab/paths';
import { requireLab } from '@/lib/lab/version';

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
