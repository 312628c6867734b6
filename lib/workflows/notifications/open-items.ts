import type { Filter } from 'mongodb';
import type { Account } from '@/lib/features/accounts/schema';
import { comments } from '@/lib/features/comments/schema';
import { canManageAttendees } from '@/lib/features/events/permissions';
import { events, WITHOUT_WORDS, type EventDocument } from '@/lib/features/events/schema';
import { notifications } from '@/lib/features/notifications/schema';
import { countToRepay } from '@/lib/features/payments/outstanding';
import { registrations } from '@/lib/features/registrations/schema';
import type { FindOptions } from '@/lib/platform/db/engine';
import { awaitingApproval, countOpenItems } from './queries';

const MAX_EVENTS = 100;
const ITEMS_A_READ = 20;

type ReadItems = (
  afterEvent: string,
  options: FindOptions,
) => { toArray(): Promise<{ eventId: string | null }[]> };

/** The events that some items belong to. Each read skips the remaining items of the last one's. */
async function eventIdsOf(read: ReadItems): Promise<string[]> {
  const ids = new Set<string>();
  for (let after = ''; ids.size < MAX_EVENTS;) {
    const items = await read(after, { sort: { eventId: 1 }, limit: ITEMS_A_READ }).toArray();
    for (const { eventId } of items) if (eventId) ids.add((after = eventId));
    if (items.length < ITEMS_A_READ) break;
  }
  return [...ids];
}

/** Those of the account's coming events with this setting that `read` finds an item for. */
async function comingWith(
  { _id }: Account,
  setting: Filter<EventDocument>,
  read: (eventId: { $in: string[] }, options: FindOptions) => ReturnType<ReadItems>,
): Promise<string[]> {
  const filter = { ...setting, memberIds: _id, endsAt: { $gt: new Date() } };
  const coming = await events
    .find(filter, { sort: { endsAt: 1 }, limit: MAX_EVENTS, projection: { _id: 1 } })
    .toArray();
  if (coming.length === 0) return [];
  const ids = coming.map((event) => event._id);
  return eventIdsOf((after, options) => read({ $in: ids.filter((id) => id > after) }, options));
}

/** Events that ask for decisions are looked at too, since a notification expires. */
async function findEventsToLookAt(account: Account): Promise<EventDocument[]> {
  const found = await Promise.all([
    comingWith(account, { needsApproval: true }, (eventId, options) =>
      registrations.find({ ...awaitingApproval, eventId }, options),
    ),
    comingWith(account, { comments: 'held' }, (eventId, options) =>
      comments.find({ eventId, state: 'held' }, options),
    ),
    ...(['request', 'comment', 'refund'] as const).map((kind) =>
      eventIdsOf((after, options) =>
        notifications.find({ accountId: account._id, kind, eventId: { $gt: after } }, options),
      ),
    ),
  ]);
  const ids = [...new Set(found.flat())];
  if (ids.length === 0) return [];
  const unsorted = await events
    .find({ _id: { $in: ids } }, { projection: WITHOUT_WORDS })
    .toArray();
  return unsorted.sort((a, b) => (a.order < b.order ? -1 : 1));
}

/** The account's events with requests, comments or refunds that wait for it, earliest first. */
export async function listOpenItems(account: Account) {
  const counted = await Promise.all(
    (await findEventsToLookAt(account)).map(async (event) => ({
      event,
      ...(await countOpenItems(account, event)),
      refunds: canManageAttendees(account, event) ? await countToRepay(event) : 0,
    })),
  );
  return counted.filter((counts) => counts.requests + counts.comments + counts.refunds > 0);
}
