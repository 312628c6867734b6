import type { Account } from '@/lib/features/accounts/schema';
import { comments } from '@/lib/features/comments/schema';
import { contactMessages } from '@/lib/features/contact/schema';
import { canSpeakForEvent } from '@/lib/features/events/permissions';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { notifications, type Kind, type Notification } from '@/lib/features/notifications/schema';
import { registrations } from '@/lib/features/registrations/schema';

/** The most items that one mail or one count takes in. */
export const MAX_ITEMS = 5000;

/** A request counts once nothing but the organiser's decision is missing. */
export const awaitingApproval = { status: 'pending', awaits: { $ne: 'address' } } as const;

/** A filter for the items of one kind, which may have been deleted or dealt with since. */
export const itemsOf = (noted: Notification[], kind: Kind) => ({
  _id: { $in: noted.filter((each) => each.kind === kind).map(({ itemId }) => itemId) },
});

const unseen = (accountId: string, kind: Kind, eventId: string | null) =>
  notifications.find({ accountId, kind, eventId }, { limit: MAX_ITEMS }).toArray();

export async function countNewMessages({ _id, administrator }: Account): Promise<number> {
  const noted = administrator ? await unseen(_id, 'message', null) : [];
  return noted.length && contactMessages.countDocuments(itemsOf(noted, 'message'));
}

/** Requests and held comments count until they are decided, and other comments until they are seen. */
export async function countOpenItems(account: Account, event: EventDocument) {
  if (!canSpeakForEvent(account, event)) return { requests: 0, comments: 0 };
  const eventId = event._id;
  const [requests, held, noted] = await Promise.all([
    registrations.countDocuments({ ...awaitingApproval, eventId }),
    comments.countDocuments({ eventId, state: 'held' }),
    unseen(account._id, 'comment', eventId),
  ]);
  const shown =
    noted.length &&
    (await comments.countDocuments({ ...itemsOf(noted, 'comment'), state: 'visible' }));
  return { requests, comments: held + shown };
}

export const awaitingReview = { 'review.state': 'waiting', takenDown: null };

export async function countReviews({ administrator }: Account): Promise<number> {
  return administrator ? events.countDocuments(awaitingReview) : 0;
}
