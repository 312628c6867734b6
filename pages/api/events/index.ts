import { requirePublisher } from '@/lib/features/accounts/session';
import { toCardPage } from '@/lib/features/events/cards';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { manageEventPath } from '@/lib/features/events/paths';
import { toFullEvent, toPublicEvent } from '@/lib/features/events/public-event';
import { listEvents } from '@/lib/features/events/queries';
import { eventSearch } from '@/lib/features/events/schema';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { createSeries } from '@/lib/workflows/publishing/create-series';
import { newEventInput } from '@/lib/features/series/schema';

export const config = { api: { bodyParser: false } };

export default route('/api/events', {
  async GET(call) {
    const page = await listEvents(call.query(eventSearch));
    if (call.param('view') === 'cards') return { json: toCardPage(page, call.locale) };
    return { json: { events: page.items.map(toPublicEvent), nextCursor: page.nextCursor } };
  },

  async POST(call) {
    const account = await requirePublisher(call.request);
    await call.limit(limits.createEvent, account._id);
    const { repeat, ...input } = await call.body(newEventInput);
    if (repeat) {
      const occurrences = (await createSeries(input, repeat, account._id)).map(toFullEvent);
      return { status: 201, json: { event: occurrences[0], occurrences } };
    }
    const event = await createEvent(input, { ownerId: account._id });
    return { status: 201, json: { event: toFullEvent(event) }, page: manageEventPath(event.slug) };
  },
});
