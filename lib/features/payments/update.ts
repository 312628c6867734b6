import type { Notice, Payment, Refund } from '@/lib/features/registrations/payment';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { updateWithWebhook } from '@/lib/features/registrations/webhooks';
import { Refusal } from '@/lib/platform/http/refusal';
import { nextCheck } from './schedule';

export interface PricedTicket extends Ticket {
  payment: Payment;
}

/** Null leaves the payment alone. It is called again if another write comes first. */
type Change = (payment: Payment, registration: Registration) => Partial<Payment> | null;

const refundWebhooks = {
  owed: 'payment.refund_owed',
  pending: null,
  done: 'payment.refunded',
  failed: 'payment.refund_failed',
};

function changedRefunds(before: Payment, { refunds }: Payment): Refund[] {
  return refunds.filter(
    ({ id, status }) => !before.refunds.some((old) => old.id === id && old.status === status),
  );
}

function webhookFor(before: Payment, after: Payment): string | null {
  if (after.charges.length > before.charges.length) return 'payment.received';
  if (after.charges.length < before.charges.length) return 'payment.undone';
  const [refund] = changedRefunds(before, after);
  return refund ? refundWebhooks[refund.status] : null;
}

/** The buyer is mailed when a refund is done, and before that only if it waits for the organiser. */
function noticeOf({ id, status, method, amount, retries = 0 }: Refund): Notice[] {
  const key = `${id}:${retries}:${status}`;
  if (status === 'done') return [{ key, kind: 'refunded', amount }];
  const waits = status === 'failed' || (status === 'owed' && method !== 'card');
  return waits ? [{ key, kind: 'refundOwed', amount }] : [];
}

/**
 * Apart from the seat counter's moves, the one way in which a payment changes. The same write notes
 * the webhook, the mail and the next check that follow from it, so no crash can lose any of them.
 * Resolves to whether it wrote.
 */
export async function updatePayment({ registration: { _id }, event }: Ticket, change: Change) {
  for (;;) {
    const registration = await registrations.findOne({ _id });
    if (!registration) throw new Refusal(404, 'ticket_not_found');
    const before = registration.payment;
    if (!before) throw new Refusal(409, 'nothing_to_pay');
    const changes = change(before, registration);
    if (!changes) return false;

    const payment = { ...before, ...changes, version: before.version + 1 };
    payment.notices = [...payment.notices, ...changedRefunds(before, payment).flatMap(noticeOf)];
    payment.outstanding = payment.refunds.some(({ status }) => status !== 'done');
    payment.checkAt = nextCheck(payment, registration.status);

    const unchanged = { _id, 'payment.version': before.version };
    const type = webhookFor(before, payment);
    const isWritten = type
      ? await updateWithWebhook(event, type, unchanged, { payment })
      : (await registrations.updateOne(unchanged, { $set: { payment } })).matchedCount;
    if (isWritten) return true;
  }
}
