import { requireAdministrator } from '@/lib/features/accounts/session';
import { setPicture } from '@/lib/features/site/commands';
import { MAX_PICTURE_MEGABYTES } from '@/lib/features/site/limits';
import { publicSite } from '@/lib/features/site/queries';
import { pictureKind } from '@/lib/features/site/schema';
import { toPicture } from '@/lib/features/site/upload';
import { readBytes } from '@/lib/platform/http/body';
import { route } from '@/lib/platform/http/route';

export const config = { api: { bodyParser: false } };

export default route('/api/site/pictures/:kind', {
  async PUT(call) {
    await requireAdministrator(call.request);
    const { kind } = call.query(pictureKind);
    const bytes = await readBytes(call.request, MAX_PICTURE_MEGABYTES * 2 ** 20);
    await setPicture(kind, await toPicture(kind, bytes));
    return { json: publicSite() };
  },

  async DELETE(call) {
    await requireAdministrator(call.request);
    await setPicture(call.query(pictureKind).kind, null);
    return { status: 204 };
  },
});
