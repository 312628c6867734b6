import { withCardCharge } from './checkout';
import { findPricedTicket, reconcile } from './reconcile';
import { askAboutRefund, providerIdOf } from './send-refunds';
import { updatePayment } from './update';

// Takes in what the card provider's records show and Turnout's do not, as after a restore.

/** Safe to repeat. The payment gets a seat or a refund like any other. */
export async function recordCardPayment(
  registrationId: string,
  { paymentId: id, amount }: { paymentId: string; amount: number },
): Promise<void> {
  const ticket = await findPricedTicket(registrationId);
  if (!ticket || ticket.payment.charges.some((charge) => charge.id === id)) return;
  await updatePayment(ticket, (payment) => withCardCharge(payment, id, amount));
  await reconcile(registrationId);
}

/** Asks again even about a refund that was done, since a bank can hand it back weeks later. */
export async function recheckRefund(registrationId: string, providerId: string): Promise<void> {
  const ticket = await findPricedTicket(registrationId);
  const refund = ticket?.payment.refunds.find(
    (one) => !one.byHand && providerIdOf(registrationId, one) === providerId,
  );
  if (!ticket || !refund) return;
  if (refund.status === 'done') await askAboutRefund(ticket, refund);
  await reconcile(registrationId);
}
