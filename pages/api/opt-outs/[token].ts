import { requireOptOut, setOptedOut } from '@/lib/features/mail-rules/opt-out';
import { optOutPath } from '@/lib/features/mail-rules/paths';
import type { Call } from '@/lib/platform/http/call';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

async function decide(call: Call, optedOut: boolean) {
  const token = call.param('token');
  await setOptedOut((await requireOptOut(token)).id, optedOut);
  // A mail program's one-click request (RFC 8058) must not be redirected.
  const page = call.typed['List-Unsubscribe'] ? undefined : optOutPath(token);
  return { json: { optedOut }, page };
}

export default route('/api/opt-outs/:token', {
  // Mail scanners open every link, so this only leads to the page with the button.
  async GET(call) {
    call.response.redirect(303, optOutPath(encodeURIComponent(call.param('token'))));
  },
  POST: (call) => decide(call, true),
  DELETE: (call) => decide(call, false),
});
