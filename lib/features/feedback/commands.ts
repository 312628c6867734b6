import { isOver } from '@/lib/features/events/schedule';
import { registrations } from '@/lib/features/registrations/schema';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Feedback } from './schema';

/** Why a ticket's holder cannot give feedback now, or null if they can. */
export function whyNoFeedback({ event, registration }: Ticket) {
  if (!event.askFeedback || event.status !== 'published') return 'feedback_off';
  if (registration.status !== 'confirmed') return 'feedback_no_seat';
  return isOver(event) ? null : 'feedback_too_early';
}

/** A ticket has one rating, so a second replaces the first. */
export async function giveFeedback(ticket: Ticket, { rating, comment }: Feedback): Promise<void> {
  const obstacle = whyNoFeedback(ticket);
  if (obstacle) throw new Refusal(409, obstacle);
  // Erasure replaces the token, so no comment can slip in behind it.
  const { _id, token } = ticket.registration;
  await registrations.updateOne({ _id, token }, { $set: { rating, ratingComment: comment } });
}
