import NextAuth from 'next-auth';
import { authOptions } from '@/lib/workflows/membership/auth-options';
import type { Call } from '@/lib/platform/http/call';
import { Refusal } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

const isCallbackUrl = (url: unknown) =>
  /^(https?:\/\/|\/)/.test(String(url)) && URL.canParse(String(url), 'http://site');

async function nextAuth(call: Call) {
  const { request, response } = call;
  request.body = await call.rawBody();
  // next-auth answers 500 to a callback address that is none.
  const callbacks = [request.query.callbackUrl, request.cookies['next-auth.callback-url']].filter(
    Boolean,
  );
  const isText = Object.values(request.body).every((value) => typeof value !== 'object');
  if (!isText || !callbacks.every(isCallbackUrl)) throw new Refusal(400, 'invalid_value');
  await NextAuth(request, response, await authOptions(request));
}

export default route('/api/auth/*', { GET: nextAuth, POST: nextAuth });
