import NextAuth from 'next-auth';
import { authOptions } from '@/lib/accounts/auth-options';
import type { Call } from '@/lib/http/call';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

async function nextAuth(call: Call) {
  const { request, response } = call;
  request.body = await call.rawBody();
  await NextAuth(request, response, await authOptions(request));
}

export default route('/api/auth/*', { GET: nextAuth, POST: nextAuth });
