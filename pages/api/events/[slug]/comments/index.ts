import { currentAccount } from '@/lib/features/accounts/session';
import { addComment } from '@/lib/features/comments/commands';
import { listComments } from '@/lib/features/comments/queries';
import { toPublicComment } from '@/lib/features/comments/schema';
import { eventPath } from '@/lib/features/events/paths';
import { canSpeakForEvent } from '@/lib/features/events/permissions';
import { requirePublicEvent } from '@/lib/features/events/queries';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { commentsApi } from '@/lib/tools/api/comments';
import { sharedAboutEvent } from '@/lib/screens/events/shared-reply';

export const config = { api: { bodyParser: false } };

export default route(
  commentsApi.all,
  {
    async GET(call) {
      return sharedAboutEvent(call, async (event) => ({
        json: await listComments(event, call.query(), call.locale),
      }));
    },

    async POST(call) {
      await call.limit(limits.comment);
      const event = await requirePublicEvent(call.param('slug'));
      const account = await currentAccount(call.request);
      const organiserId = account && canSpeakForEvent(account, event) ? account._id : null;
      const comment = await addComment(event, await call.body(), organiserId, await call.newId());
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
