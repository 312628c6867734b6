import { confirmFollowing } from '@/lib/features/followers/commands';
import { followingPath } from '@/lib/features/followers/paths';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/following/:token/confirmation', {
  async POST(call) {
    await confirmFollowing(call.param('token'));
    return { json: { status: 'following' }, page: followingPath(call.param('token')) };
  },
});
