import { route } from '@/lib/platform/http/route';
import { unsubscribe } from '@/lib/features/newsletter/commands';

export const config = { api: { bodyParser: false } };

export default route('/api/newsletter/:token/unsubscribe', {
  // Mail scanners open every link, so this only leads to the page with the button.
  async GET(call) {
    call.response.redirect(303, `/newsletter/${encodeURIComponent(call.param('token'))}`);
  },

  async POST(call) {
    await unsubscribe(call.param('token'));
    // A mail program's one-click request (RFC 8058) must not be redirected.
    const page = call.typed['List-Unsubscribe'] ? undefined : '/notices/unsubscribed';
    return { json: { status: 'unsubscribed' }, page };
  },
});
