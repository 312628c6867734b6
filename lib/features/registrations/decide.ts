import { unlessDuplicate } from '@/lib/platform/db/errors';
import { Refusal } from '@/lib/platform/http/refusal';
import { whyOver } from './availability';
import { refuseUsedUp } from './order';
import { Room } from './room';
import { registrations } from './schema';
import { settleSeats } from './settle';
import type { Ticket } from './ticket';

/** Makes a declined registration a request again. Neither holds a seat, so the counter stays. */
async function takeBackDecline({ registration, event }: Ticket): Promise<void> {
  const { _id, emailKey, size, ticketType } = registration;
  if (!emailKey) throw new Refusal(409, 'details_erased');
  // Its money has gone back, so it would be seated for nothing.
  if (registration.payment?.charges.length) throw new Refusal(409, 'registration_refunded');
  const over = whyOver(event);
  if (over) throw over;
  if (!event.waitlist && size > new Room(event).free(ticketType))
    throw new Refusal(409, 'event_full');
  // Declining gave back its use of a discount code, which someone else may have taken.
  refuseUsedUp(event, registration.payment);

  const reopening = registrations.updateOne(
    { _id, status: 'declined', emailKey },
    { $set: { status: 'pending', awaits: ['approval'], addressLock: emailKey } },
  );
  if (!(await unlessDuplicate(reopening))) throw new Refusal(409, 'registered_again');
}

/**
 * An organiser's decision. One that is already made changes nothing; one that cannot apply is a 409.
 * Whoever is turned away gets back all that they have paid, except for `keep`.
 */
export async function decide(ticket: Ticket, action: 'approve' | 'decline' | 'cancel', keep = 0) {
  const { _id, eventId, status } = ticket.registration;
  if (action === 'approve' && status === 'declined') await takeBackDecline(ticket);
  await settleSeats(eventId, {
    registrationId: _id,
    action,
    repayment: { keep, reason: 'organiser' },
  });
}
