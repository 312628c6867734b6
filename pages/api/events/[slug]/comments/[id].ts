import { deleteComment, moderateComment } from '@/lib/features/comments/commands';
import { toPublicComment } from '@/lib/features/comments/schema';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canEditEvent } from '@/lib/features/events/permissions';
import { route } from '@/lib/platform/http/route';
import { commentsApi } from '@/lib/tools/api/comments';

export const config = { api: { bodyParser: false } };

export default route(commentsApi.one, {
  async PATCH(call) {
    const { event } = await authoriseEvent(call, canEditEvent);
    const { state } = await call.body();
    const comment = await moderateComment(event, call.param('id'), state);
    return { json: { comment: toPublicComment(comment, event, call.locale) } };
  },

  async DELETE(call) {
    const { event } = await authoriseEvent(call, canEditEvent);
    await deleteComment(event, call.param('id'));
    return { status: 204 };
  },
});
