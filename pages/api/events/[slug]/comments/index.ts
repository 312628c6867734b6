import { currentAccount } from '@/lib/accounts/session';
import { addComment } from '@/lib/comments/commands';
import { listComments } from '@/lib/comments/queries';
import { commentInput, toPublicComment } from '@/lib/comments/schema';
import { eventPath } from '@/lib/events/paths';
import { canSpeakForEvent } from '@/lib/events/permissions';
import { requirePublicEvent } from '@/lib/events/queries';
import { paging } from '@/lib/http/fields';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/events/:slug/comments',
  {
    async GET(call) {
      const event = await requirePublicEvent(call.param('slug'));
      return { json: await listComments(event, call.query(paging), call.locale) };
    },

    async POST(call) {
      await call.limit(limits.comment);
      const event = await requirePublicEvent(call.param('slug'));
      const account = await currentAccount(call.request);
      const organiserId = account && canSpeakForEvent(account, event) ? account._id : null;
      const comment = await addComment(event, await call.body(commentInput), organiserId);
      // The query keeps a browser from showing its own copy of the page.
      const onPage = `${eventPath(event.slug)}?posted=${comment._id}#comment-${comment._id}`;
      return {
        status: 201,
        json: { comment: toPublicComment(comment, event, call.locale) },
        page: comment.state === 'held' ? '/notices/comment-held' : onPage,
      };
    },
  },
  { form: 'comment' },
);
