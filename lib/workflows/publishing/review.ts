import { publishingOf } from '@/lib/features/accounts/publishing';
import { findAccount } from '@/lib/features/accounts/queries';
import type { EventDocument, Review } from '@/lib/features/events/schema';
import { notifyAdministrators } from '@/lib/features/notifications/commands';
import { series } from '@/lib/features/series/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { hasBeenPublic } from './slugs';

// Every way of publishing passes here. An event that waits for review is stored as a draft, so no
// page, feed or form needs a rule for it.

type Status = EventDocument['status'];
type Outcome = Pick<EventDocument, 'status' | 'review'>;
type Owned = Pick<EventDocument, 'ownerId' | 'series'>;

const heldAs = (state: Review['state']): Outcome => ({
  status: 'draft',
  review: { state, at: new Date(), reason: null },
});

/** The status that its owner has asked for, which a review may be keeping from it. */
export function askedStatus({ status, review }: Outcome): Status {
  if (review?.state === 'waiting') return 'published';
  return review?.state === 'withdrawn' ? 'cancelled' : status;
}

async function makePublic({ ownerId, series: place }: Owned, status: Status): Promise<Outcome> {
  const owner = await findAccount(ownerId);
  const publishing = owner ? publishingOf(owner) : 'refused';
  if (publishing === 'refused') throw new Refusal(403, 'may_not_publish');
  const isAllowed =
    publishing === 'allowed' || (place && (await series.findOne({ _id: place.id }))?.approved);
  if (isAllowed) return { status, review: null };
  if (status === 'cancelled') return heldAs('withdrawn');
  await notifyAdministrators(ownerId, 'review');
  return heldAs('waiting');
}

export async function statusOfNew(event: Owned, status: Status): Promise<Outcome> {
  if (status === 'draft') return { status };
  // An import or a series may still be at work for an account that has been suspended meanwhile.
  if ((await findAccount(event.ownerId))?.suspended) throw new Refusal(403, 'suspended');
  return makePublic(event, status);
}

/** For an edit that names a status. */
export async function statusAfterEdit(before: EventDocument, status: Status): Promise<Outcome> {
  if (status === 'draft') return { status, review: null };
  // Reviewing the edits of a public event would take it away from those who have registered.
  if (before.status !== 'draft') return { status };
  // Attendees must hear of a cancellation, whatever has become of its owner's rights.
  if (status === 'cancelled' && hasBeenPublic(before)) return { status, review: null };
  if (status === 'cancelled' && before.review) return heldAs('withdrawn');
  return before.review?.approved ? { status, review: null } : makePublic(before, status);
}
