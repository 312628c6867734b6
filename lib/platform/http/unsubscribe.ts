import type { Call } from './call';

interface List {
  /** The page with the button. */
  pathOf(token: string): string;
  leave(token: string): Promise<void>;
  /** The page that says that it is done. */
  notice: string;
}

/** The handlers of the address in a mail's List-Unsubscribe header. */
export function unsubscribeHandlers({ pathOf, leave, notice }: List) {
  return {
    // Mail scanners open every link, so this only leads to the page with the button.
    async GET(call: Call) {
      call.response.redirect(303, pathOf(encodeURIComponent(call.param('token'))));
    },

    async POST(call: Call) {
      await leave(call.param('token'));
      // A mail program's one-click request (RFC 8058) must not be redirected.
      const page = call.typed['List-Unsubscribe'] ? undefined : notice;
      return { json: { status: 'unsubscribed' }, page };
    },
  };
}
