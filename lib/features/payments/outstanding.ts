import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { isOver } from '@/lib/features/events/schedule';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { refundableOf, type Payment } from '@/lib/features/registrations/payment';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { pricedRegistrations } from '@/lib/features/takings/movements';
import { Refusal } from '@/lib/platform/http/refusal';

/** Money may be on its way in, has to go back, or has bought seats at an event still to come. */
function isUnsettled(event: EventDocument, { status }: Registration, payment: Payment): boolean {
  const { checkout, outstanding, repayment, charges } = payment;
  if (status === 'awaiting_payment' || checkout || outstanding || repayment) return true;
  if (charges.some(({ unanswered }) => unanswered)) return true;
  const hasTakenPlace = !isCalledOff(event) && isOver(event);
  return status === 'confirmed' && !hasTakenPlace && refundableOf(payment) > 0;
}

const involves = (payment: Payment, method: PaymentMethod) =>
  payment.method === method ||
  payment.charges.some((charge) => charge.method === method) ||
  (method === 'card' && payment.checkout !== null);

async function hasOpenPayments(event: EventDocument, method?: PaymentMethod) {
  if (event.seats.tallies.length === 0) return false;
  for await (const { registration, payment } of pricedRegistrations(event)) {
    if (isUnsettled(event, registration, payment) && (!method || involves(payment, method)))
      return true;
  }
  return false;
}

/** The registrations with a refund that nobody but the organisers can finish. */
export async function countToRepay({ _id: eventId, currency }: EventDocument): Promise<number> {
  if (!currency) return 0;
  const waiting = [{ status: 'failed' }, { status: 'owed', method: { $ne: 'card' } }];
  const $or = waiting.map(($elemMatch) => ({ 'payment.refunds': { $elemMatch } }));
  return registrations.countDocuments({ eventId, $or });
}

/** Deleting an event deletes the only record of who is owed what. */
export async function refuseIfMoneyOutstanding(toDelete: EventDocument[]): Promise<void> {
  for (const event of toDelete) {
    if (await hasOpenPayments(event))
      throw new Refusal(409, 'money_outstanding', { values: { title: event.title } });
  }
}

export async function hasMoneyOutstanding(ownerId: string, method?: PaymentMethod) {
  for (const event of await events.find({ ownerId }).toArray())
    if (await hasOpenPayments(event, method)) return true;
  return false;
}
