import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { isOver } from '@/lib/features/events/schedule';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { refundableOf } from '@/lib/features/registrations/payment';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { registrations, type Registration } from '@/lib/features/registrations/schema';
import { batchesById } from '@/lib/platform/db/paging';
import { Refusal } from '@/lib/platform/http/refusal';

/** Money may be on its way in, has to go back, or has bought seats at an event not yet held. */
function isOpen(event: EventDocument, { status, payment }: Registration): boolean {
  if (!payment) return false;
  const { checkout, outstanding, repayment, charges } = payment;
  if (status === 'awaiting_payment' || checkout || outstanding || repayment) return true;
  if (charges.some(({ unanswered }) => unanswered)) return true;
  const wasHeld = !isCalledOff(event) && isOver(event);
  return status === 'confirmed' && !wasHeld && refundableOf(payment) > 0;
}

const involves = ({ payment }: Registration, method: PaymentMethod) =>
  payment?.method === method ||
  payment?.charges.some((charge) => charge.method === method) ||
  (method === 'card' && Boolean(payment?.checkout));

export async function hasOpenPayments(event: EventDocument, method?: PaymentMethod) {
  if (event.seats.tallies.length === 0) return false;
  const priced = { eventId: event._id, payment: { $exists: true } };
  for await (const batch of batchesById(registrations, priced))
    if (batch.some((one) => isOpen(event, one) && (!method || involves(one, method)))) return true;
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
export async function refuseIfMoneyOutstanding(doomed: EventDocument[]): Promise<void> {
  for (const event of doomed) {
    if (await hasOpenPayments(event))
      throw new Refusal(409, 'money_outstanding', { values: { title: event.title } });
  }
}

export async function hasMoneyOutstanding(ownerId: string, method?: PaymentMethod) {
  for (const event of await events.find({ ownerId }).toArray())
    if (await hasOpenPayments(event, method)) return true;
  return false;
}
