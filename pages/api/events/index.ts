import { requirePublisher } from '@/lib/accounts/session';
import { toCardPage } from '@/lib/events/cards';
import { createEvent } from '@/lib/events/create';
import { manageEventPath } from '@/lib/events/paths';
import { toFullEvent, toPublicEvent } from '@/lib/events/public-event';
import { listEvents } from '@/lib/events/queries';
import { eventSearch } from '@/lib/events/schema';
import { limits } from '@/lib/http/rate-limits';
import { route } from '@/lib/http/route';
import { createSeries } from '@/lib/series/create';
import { newEventInput } from '@/lib/series/schema';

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
