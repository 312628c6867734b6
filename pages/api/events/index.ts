import { requirePublisher } from '@/lib/features/accounts/session';
import { browse, browseQuery } from '@/lib/features/events/browse';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { manageEventPath } from '@/lib/features/events/paths';
import { toFullEvent, toPublicEvent } from '@/lib/features/events/public-event';
import { listEvents } from '@/lib/features/events/listed';
import { limits } from '@/lib/platform/http/rate-limits';
import { route } from '@/lib/platform/http/route';
import { createSeries } from '@/lib/workflows/publishing/create-series';
import { eventsApi } from '@/lib/tools/api/events';

export const config = { api: { bodyParser: false } };

export default route(eventsApi.all, {
  async GET(call) {
    // For the site's own lists, and no part of the public reply.
    if (call.param('view') === 'cards')
      return call.response.json(await browse(call.query(browseQuery), call.locale));
    const page = await listEvents(call.query());
    return { json: { events: page.items.map(toPublicEvent), nextCursor: page.nextCursor } };
  },

  async POST(call) {
    const account = await requirePublisher(call.request);
    await call.limit(limits.createEvent, account._id);
    const { repeat, ...input } = await call.body();
    const _id = await call.newId();
    if (repeat) {
      const occurrences = (await createSeries(input, repeat, account._id, _id)).map(toFullEvent);
      return { status: 201, json: { event: occurrences[0]!, occurrences } };
    }
    const event = await createEvent(input, { _id, ownerId: account._id });
    return { status: 201, json: { event: toFullEvent(event) }, page: manageEventPath(event.slug) };
  },
});
