import { cardProviderOf } from '@/lib/features/payees/card-provider';
import { refundableOf, type Payment, type Refund } from '@/lib/features/registrations/payment';
import { askProvider } from './checkout';
import { isWithProvider } from './schedule';
import { updatePayment, type PricedTicket } from './update';

/** A new refund of the charge that bought the seats. Null if there is none, or nothing to give. */
export function newRefund(
  { charges }: Payment,
  refund: Pick<Refund, 'id' | 'amount' | 'reason'>,
): Refund | null {
  const charge = charges.find(({ unanswered, returned }) => !unanswered && !returned);
  if (!charge || refund.amount <= 0) return null;
  return { ...refund, chargeId: charge.id, method: charge.method, status: 'owed', at: new Date() };
}

/** Turns what the end of a registration has left to repay into a refund. */
export async function startRepayment(ticket: PricedTicket): Promise<boolean> {
  if (!ticket.payment.repayment) return false;
  return updatePayment(ticket, (payment) => {
    const { repayment, refunds, version } = payment;
    if (!repayment) return null;
    const amount = refundableOf(payment) - repayment.keep;
    const refund = newRefund(payment, { id: `ended-${version}`, amount, reason: repayment.reason });
    return { repayment: null, refunds: refund ? [...refunds, refund] : refunds };
  });
}

export const providerIdOf = (registrationId: string, { id }: Refund) => `${registrationId}:${id}`;

/** The provider makes the refund unless it already has it, so any instance may ask at any time. */
export async function askAboutRefund(ticket: PricedTicket, asked: Refund): Promise<void> {
  const { registration, event, payment } = ticket;
  const { chargeId: paymentId, amount, retries = 0 } = asked;
  const id = providerIdOf(registration._id, asked);
  const order = {
    id,
    key: `${id}:${retries}`,
    registrationId: registration._id,
    paymentId,
    amount,
    currency: payment.currency,
  };
  // Without a key it can be neither sent nor followed. As failed, it is the organiser's to settle.
  const status = (await cardProviderOf(event.ownerId))
    ? await askProvider(ticket, (provider) => provider.refund(order))
    : 'failed';
  if (!status || status === asked.status) return;

  const isUnchanged = (one: Refund) =>
    one.id === asked.id && one.status === asked.status && one.retries === asked.retries;
  await updatePayment(ticket, ({ refunds }) => ({
    refunds: refunds.map((one) => (isUnchanged(one) ? { ...one, status, at: new Date() } : one)),
  }));
}

/** Sends the refunds that are owed to a card, and asks after those that are pending. */
export async function sendRefunds(ticket: PricedTicket): Promise<boolean> {
  const open = ticket.payment.refunds.filter(isWithProvider);
  for (const refund of open) await askAboutRefund(ticket, refund);
  return open.length > 0;
}
