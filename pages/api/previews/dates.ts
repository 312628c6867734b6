import { requireAccount } from '@/lib/features/accounts/session';
import { route } from '@/lib/platform/http/route';
import { previewDates } from '@/lib/workflows/publishing/series-dates';
import { datesPreviewInput } from '@/lib/features/series/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/previews/dates', {
  async GET(call) {
    await requireAccount(call.request);
    const { repeat, ...first } = call.query(datesPreviewInput);
    return { json: previewDates({ ...first, repeat: repeat ?? '' }, call.locale) };
  },
});
