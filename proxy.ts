import { NextResponse, type NextRequest } from 'next/server';
import { appRoot } from '@/lib/platform/config/settings';
import { bypassCookie } from '@/lib/screens/lab/draft-mode';

// A proxy costs time on every request that it matches, so it matches no public page.
export const config = {
  matcher: [
    '/dashboard/:path*',
    { source: '/rendering/draft', has: [{ type: 'cookie', key: 'lab-draft' }] },
  ],
};

export function proxy(request: NextRequest) {
  return request.nextUrl.pathname.startsWith('/rendering')
    ? enterDraftMode(request)
    : sendStrangersToSignIn(request);
}

/** Only a shortcut. It does not read the cookie: each dashboard page checks the session itself. */
function sendStrangersToSignIn({ cookies, nextUrl }: NextRequest) {
  if (cookies.getAll().some(({ name }) => name.includes('next-auth.session-token'))) return;
  const signIn = nextUrl.clone();
  signIn.pathname = '/signin';
  signIn.search = `next=${encodeURIComponent(nextUrl.pathname + nextUrl.search)}`;
  // Without the second header, the router would follow a prefetched redirect after signing in.
  const headers = { 'Cache-Control': 'private, no-store', 'x-middleware-cache': 'no-cache' };
  return NextResponse.redirect(signIn, { headers });
}

function enterDraftMode(request: NextRequest) {
  const headers = new Headers(request.headers);
  headers.set('cookie', bypassCookie(appRoot()));
  return NextResponse.next({ request: { headers } });
}
