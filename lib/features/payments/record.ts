import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { atTheDoor } from '@/lib/features/registrations/hold';
import { isPaid } from '@/lib/features/registrations/payment';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { holdsSeats } from '@/lib/features/registrations/schema';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { newId } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { reconcile } from './reconcile';
import { updatePayment } from './update';

/**
 * The organiser has been given the money. Saying so twice records it once, also where it came too
 * late and has to go back. Only the card provider can say that a card was charged.
 */
export async function recordPayment(ticket: Ticket, given?: Exclude<PaymentMethod, 'card'>) {
  // A checkout may have been paid a moment ago.
  if (ticket.registration.payment?.checkout) await reconcile(ticket.registration._id);
  await updatePayment(ticket, (payment, { status }) => {
    const { charges, amount, currency } = payment;
    const mayAttend = holdsSeats(status);
    const isRecorded = charges.some(({ method }) => method !== 'card');
    if (isPaid(payment) || (isRecorded && (!mayAttend || isCalledOff(ticket.event)))) return null;
    if (status === 'new' || status === 'pending' || status === 'waitlisted')
      throw new Refusal(409, 'not_yet_payable');
    if (currency !== ticket.event.currency)
      throw new Refusal(409, 'currency_changed', { values: { currency } });
    const method = given ?? (payment.method === 'transfer' ? 'transfer' : 'door');
    return {
      charges: [...charges, { id: newId(), method, amount, at: new Date(), unanswered: true }],
    };
  });
  await reconcile(ticket.registration._id);
}

/** Takes back a payment that was recorded by mistake. A party keeps its seats, and pays at the door. */
export async function undoPayment(ticket: Ticket): Promise<void> {
  await updatePayment(ticket, ({ charges, refunds }, { status }) => {
    const mistaken = charges.at(-1);
    if (!mistaken) return null;
    const others = refunds.filter(({ chargeId }) => chargeId !== mistaken.id);
    const isRefunded = refunds.some((one) => one.chargeId === mistaken.id && one.status === 'done');
    if (mistaken.method === 'card' || isRefunded) throw new Refusal(409, 'payment_not_undoable');
    return {
      charges: charges.slice(0, -1),
      refunds: others,
      ...(status === 'confirmed' && atTheDoor),
    };
  });
}
