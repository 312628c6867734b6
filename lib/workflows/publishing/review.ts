import { publishingOf } from '@/lib/features/accounts/publishing';
import { findAccount } from '@/lib/features/accounts/queries';
import type { EventDocument } from '@/lib/features/events/schema';
import { Refusal } from '@/lib/platform/http/refusal';
import { notifyAdministrators } from '@/lib/features/notifications/commands';

type Outcome = Pick<EventDocument, 'status' | 'review'>;

/**
 * What becomes of the wish to give an event a status. Every way of publishing passes here. An event
 * that waits for review is stored as a draft, so no page, feed or form needs a rule for it.
 */
export async function statusAfterReview(
  ownerId: string,
  status: EventDocument['status'],
  before?: Outcome,
): Promise<Outcome> {
  // Reviewing the edits of a public event would take it away from those who have registered.
  if (status === 'draft' || (before && before.status !== 'draft')) return { status };

  const owner = await findAccount(ownerId);
  const publishing = owner ? publishingOf(owner) : 'allowed';
  if (publishing === 'refused') throw new Refusal(403, 'may_not_publish');
  if (publishing === 'allowed' || before?.review?.approved) return { status, review: null };
  if (status === 'cancelled') return { status: 'draft', review: null };
  await notifyAdministrators(ownerId, 'review');
  return { status: 'draft', review: { state: 'waiting', at: new Date(), reason: null } };
}
