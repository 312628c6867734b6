import { siteFile } from '@/lib/features/site/files';
import { route } from '@/lib/platform/http/route';
import { picturesVersion } from '@/lib/platform/site/pictures';
import { sharedReply } from '@/lib/platform/page-cache/site-data';

export const config = { api: { bodyParser: false } };

export default route('/api/site/files/:file', {
  async GET(call) {
    // An instance that has yet to hear of a change must not leave the old picture under the new address.
    const maxAge = call.param('v') === picturesVersion() ? 365 * 86_400 : 0;
    const { content, type } = await sharedReply(call.request, [], () =>
      siteFile(call.param('file')),
    );
    call.sendFile(content, type, maxAge);
  },
});
