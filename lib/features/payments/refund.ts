import {
  owedOf,
  refundableOf,
  type Payment,
  type Refund,
} from '@/lib/features/registrations/payment';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { newId } from '@/lib/platform/db/ids';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatMoney } from '@/lib/platform/i18n/money';
import { reconcile } from './reconcile';
import { newRefund } from './send-refunds';
import { updatePayment } from './update';

export function refuseTooMuch(payment: Payment, amount: number, locale: Locale): void {
  const most = refundableOf(payment);
  if (amount <= most) return;
  throw invalidField('amount', 'refund_too_large', {
    amount: formatMoney(most, payment.currency, locale),
  });
}

/** Turnout cannot send a transfer or hand over cash, so it takes the organiser's word for those. */
function asRepaid(refund: Refund): Refund {
  const waits = refund.method === 'card' ? refund.status === 'failed' : refund.status === 'owed';
  return waits ? { ...refund, status: 'done', at: new Date(), byHand: true } : refund;
}

function asRetried(refund: Refund): Refund {
  if (refund.status !== 'failed') return refund;
  return { ...refund, status: 'owed', at: new Date(), retries: (refund.retries ?? 0) + 1 };
}

async function changeRefunds(ticket: Ticket, change: (payment: Payment) => Refund[]) {
  const { _id } = ticket.registration;
  // Money may have just arrived, or be about to go back already.
  await reconcile(_id);
  await updatePayment(ticket, (payment) => {
    if (payment.charges.length === 0) throw new Refusal(409, 'nothing_paid');
    return { refunds: change(payment) };
  });
  await reconcile(_id);
}

/** The organiser has paid back what was waiting for them, including what a card would not take. */
export const markRepaid = (ticket: Ticket) =>
  changeRefunds(ticket, ({ refunds }) => refunds.map(asRepaid));

export const retryRefunds = (ticket: Ticket) =>
  changeRefunds(ticket, ({ refunds }) => refunds.map(asRetried));

/** Gives back everything that has not gone back yet. The party keeps its seats. */
export function refundWhole(ticket: Ticket): Promise<void> {
  return changeRefunds(ticket, (payment) => {
    const amount = refundableOf(payment);
    const rest = newRefund(payment, { id: newId(), amount, reason: 'organiser' });
    return [...payment.refunds, ...(rest ? [rest] : [])].map(asRetried).map(asRepaid);
  });
}

/** A repeat with the same `id` refunds nothing more. */
export function refundPart(ticket: Ticket, part: { id: string; amount: number }, locale: Locale) {
  return changeRefunds(ticket, (payment) => {
    const earlier = payment.refunds.find(({ id }) => id === part.id);
    if (earlier && earlier.amount !== part.amount) throw new Refusal(409, 'refund_id_reused');
    if (earlier) return payment.refunds;
    // If everything is owed back already, a refund of exactly that sum finishes those refunds.
    if (refundableOf(payment) === 0 && part.amount === owedOf(payment))
      return payment.refunds.map(asRetried).map(asRepaid);
    refuseTooMuch(payment, part.amount, locale);
    const refund = newRefund(payment, { ...part, reason: 'organiser' });
    return refund ? [...payment.refunds, asRepaid(refund)] : payment.refunds;
  });
}
