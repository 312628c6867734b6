import { unfollow } from '@/lib/features/followers/commands';
import { followingPath } from '@/lib/features/followers/paths';
import { route } from '@/lib/platform/http/route';
import { unsubscribeHandlers } from '@/lib/platform/http/unsubscribe';

export const config = { api: { bodyParser: false } };

export default route(
  '/api/following/:token/unsubscribe',
  unsubscribeHandlers({ pathOf: followingPath, leave: unfollow, notice: '/notices/unfollowed' }),
);
