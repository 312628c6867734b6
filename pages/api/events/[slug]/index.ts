import { currentAccount } from '@/lib/features/accounts/session';
import { deleteEvent } from '@/lib/workflows/publishing/delete-event';
import { manageEventPath } from '@/lib/features/events/paths';
import { authoriseEvent } from '@/lib/features/events/authorise';
import { canDeleteEvent, canEditEvent, canSeeEvent } from '@/lib/features/events/permissions';
import { toFullEvent, toPublicEvent } from '@/lib/features/events/public-event';
import { findEvent } from '@/lib/features/events/queries';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import { Refusal } from '@/lib/platform/http/refusal';
import { route } from '@/lib/platform/http/route';
import { deleteFollowing, updateFollowing } from '@/lib/workflows/publishing/edit-dates';
import { asksForPattern } from '@/lib/workflows/publishing/plan-edit';
import { limits } from '@/lib/platform/http/rate-limits';
import { eventsApi } from '@/lib/tools/api/events';
import { seriesOptions } from '@/lib/features/series/schema';
import { parse } from '@/lib/platform/http/parse';

export const config = { api: { bodyParser: false } };

/** Checked with any scope, though only `following` has a use for them. */
const seriesFlags = seriesOptions.omit({ repeat: true });

export default route(eventsApi.one, {
  async GET(call) {
    const account = await currentAccount(call.request);
    const event = await findEvent(call.param('slug'), account?._id);
    if (!event || !canSeeEvent(account, event)) throw new Refusal(404, 'event_not_found');
    const isEditor = account && canEditEvent(account, event);
    return { json: { event: isEditor ? toFullEvent(event) : toPublicEvent(event) } };
  },

  async PATCH(call) {
    const { account, event } = await authoriseEvent(call, canEditEvent);
    const changes = await call.rawBody();
    parse(seriesFlags, changes);
    // A script that sends back what it read earlier must not undo the secret link.
    if (event.unlisted && changes.slug === call.param('slug')) delete changes.slug;
    const { scope } = call.query();
    if (asksForPattern(event, changes)) await call.limit(limits.createEvent, account._id);
    const updated = await (scope === 'this'
      ? updateEvent(event._id, changes)
      : updateFollowing(event, changes, { mayDelete: canDeleteEvent(account, event) }));
    return { json: { event: toFullEvent(updated) }, page: manageEventPath(updated.slug) };
  },

  async DELETE(call) {
    const { event } = await authoriseEvent(call, canDeleteEvent);
    await (call.query().scope === 'this' ? deleteEvent(event) : deleteFollowing(event));
    return { status: 204, page: '/dashboard' };
  },
});
