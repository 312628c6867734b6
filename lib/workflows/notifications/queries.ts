import type { Account } from '@/lib/features/accounts/schema';
import { comments } from '@/lib/features/comments/schema';
import { contactMessages } from '@/lib/features/contact/schema';
import { canManageAttendees, canSpeakForEvent } from '@/lib/features/events/permissions';
import { pageFrom } from '@/lib/features/events/queries';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { notifications, type Kind, type Notification } from '@/lib/features/notifications/schema';
import { countToRepay } from '@/lib/features/payments/outstanding';
import { registrations } from '@/lib/features/registrations/schema';

/** The most items that one mail or one count takes in. */
export const MAX_ITEMS = 5000;
const MAX_EVENTS = 100;

/** A request counts once nothing but the organiser's decision is missing. */
export const awaitingApproval = { status: 'pending', awaits: { $ne: 'address' } } as const;

/** A filter for the items of one kind, which may have been deleted or dealt with since. */
export const itemsOf = (noted: Notification[], kind: Kind) => ({
  _id: { $in: noted.filter((each) => each.kind === kind).map(({ itemId }) => itemId) },
});

const unseen = (accountId: string, kind: Kind, eventId?: string | null) =>
  notifications
    .find({ accountId, kind, ...(eventId !== undefined && { eventId }) }, { limit: MAX_ITEMS })
    .toArray();

export async function countNewMessages({ _id, administrator }: Account): Promise<number> {
  const noted = administrator ? await unseen(_id, 'message', null) : [];
  return noted.length && contactMessages.countDocuments(itemsOf(noted, 'message'));
}

/** Requests and held comments count until they are decided, and other comments until they are seen. */
export async function countOpenItems(account: Account, event: EventDocument) {
  if (!canSpeakForEvent(account, event)) return { requests: 0, comments: 0 };
  const eventId = event._id;
  const noted = await unseen(account._id, 'comment', eventId);
  const held = await comments.countDocuments({ eventId, state: 'held' });
  const shown =
    noted.length &&
    (await comments.countDocuments({ ...itemsOf(noted, 'comment'), state: 'visible' }));
  return {
    requests: await registrations.countDocuments({ ...awaitingApproval, eventId }),
    comments: held + shown,
  };
}

/** The account's events that need a look: coming ones that ask for decisions, and any with news. */
export async function listOpenItems(account: Account) {
  const deciding = { $or: [{ needsApproval: true }, { comments: 'held' as const }] };
  const coming = await pageFrom({ memberIds: account._id, ...deciding }, { limit: MAX_EVENTS });
  const noted = [
    ...(await unseen(account._id, 'request')),
    ...(await unseen(account._id, 'comment')),
    ...(await unseen(account._id, 'refund')),
  ];
  const withNews = new Set(noted.map(({ eventId }) => eventId));
  for (const { _id } of coming.items) withNews.delete(_id);
  const ids = [...withNews].flatMap((id) => id ?? []).slice(0, MAX_EVENTS);
  const others = ids.length > 0 ? await events.find({ _id: { $in: ids } }).toArray() : [];

  const counted = await Promise.all(
    [...coming.items, ...others].map(async (event) => ({
      event,
      ...(await countOpenItems(account, event)),
      refunds: canManageAttendees(account, event) ? await countToRepay(event) : 0,
    })),
  );
  return counted.filter((counts) => counts.requests + counts.comments + counts.refunds > 0);
}

export const awaitingReview = { 'review.state': 'waiting', takenDown: null };

export async function countReviews({ administrator }: Account): Promise<number> {
  return administrator ? events.countDocuments(awaitingReview) : 0;
}
