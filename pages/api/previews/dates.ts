import { requireAccount } from '@/lib/accounts/session';
import { route } from '@/lib/http/route';
import { previewDates } from '@/lib/series/queries';
import { datesPreviewInput } from '@/lib/series/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/previews/dates', {
  async GET(call) {
    await requireAccount(call.request);
    const { repeat, ...first } = call.query(datesPreviewInput);
    return { json: previewDates({ ...first, repeat: repeat ?? '' }, call.locale) };
  },
});
