import { authoriseEvent } from '@/lib/features/events/authorise';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { movementRows } from '@/lib/features/takings/export';
import { totalsOf } from '@/lib/features/takings/totals';
import { sendCsv } from '@/lib/platform/http/csv';
import { route } from '@/lib/platform/http/route';
import { takingsApi } from '@/lib/tools/api/takings';

export const config = { api: { bodyParser: false } };

export default route(takingsApi.takings, {
  async GET(call) {
    const { event } = await authoriseEvent(call, canManageAttendees);
    const { format, separator } = call.query();
    if (format === 'json') return { json: await totalsOf(event) };
    const rows = movementRows(event, separator, call.locale);
    await sendCsv(call.response, `${event.slug}-payments`, rows, separator);
  },
});
