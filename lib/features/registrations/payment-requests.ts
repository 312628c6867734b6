import type { PaymentMethod } from '@/lib/features/events/payment-options';
import type { EventDocument } from '@/lib/features/events/schema';
import type { Move } from '@/lib/features/events/seat-counter';
import { Refusal } from '@/lib/platform/http/refusal';
import { DAY } from '@/lib/platform/time/clock-time';
import { whyOver } from './availability';
import { switchedHold } from './hold';
import { isPaid, type Payment } from './payment';
import { amountOf, typeOf } from './price';
import { isCalledOff } from './refund-policy';
import type { Needs, Room } from './room';
import { isActive, registrations, type Registration } from './schema';

/** One step for many parties. Whoever it no longer applies to is passed over. */
export interface GroupRequest {
  action: 'expire' | 'dropWaiting' | 'refundAll';
  registrationIds: string[];
}

/** An open checkout may have been paid, so it keeps the seats, unless its provider stays silent. */
function isOverdue(payment: Payment): boolean {
  const { dueAt, checkout } = payment;
  return !isPaid(payment) && dueAt !== null && dueAt.getTime() + (checkout ? DAY : 0) <= Date.now();
}

export async function moveGroup(room: Room, { action, registrationIds }: GroupRequest) {
  for (const party of await registrations.find({ _id: { $in: registrationIds } }).toArray()) {
    const { status, payment } = party;
    if (!payment) continue;
    if (action === 'expire' && status === 'awaiting_payment' && isOverdue(payment))
      room.move(party, 'expired');
    if (action === 'dropWaiting' && (status === 'pending' || status === 'waitlisted'))
      room.move({ ...party, awaits: [] }, 'cancelled');
    if (action === 'refundAll' && isActive(status))
      room.move(party, 'cancelled', { repayment: { keep: 0, reason: 'eventCancelled' } });
  }
}

/** Confirms a hold that has been paid. One that has expired gets free seats before the waitlist does. */
export function seatPaid(event: EventDocument, room: Room, party: Registration): void {
  const { status, payment, size, ticketType, addressLock, emailKey } = party;
  if (!payment || !isPaid(payment) || isCalledOff(event)) return;
  const mayReturn =
    status === 'expired' &&
    payment.charges.some(({ unanswered, foundNoSeats }) => unanswered && !foundNoSeats) &&
    addressLock === emailKey &&
    !whyOver(event) &&
    typeOf(event, ticketType) !== undefined &&
    size <= room.free(ticketType);
  if (status === 'awaiting_payment' || mayReturn) room.move(party, 'confirmed');
}

export function switchMethod(
  event: EventDocument,
  room: Room,
  party: Registration,
  method: PaymentMethod,
): void {
  const { status, payment } = party;
  if (status !== 'awaiting_payment' || !payment || isPaid(payment)) return;
  const hold = switchedHold(event, payment, method);
  room.move(party, hold.dueAt ? status : 'confirmed', hold);
}

/** A party keeps the price of its type, and pays today's for another. Undefined if that is no change. */
export function repriced(event: EventDocument, party: Registration, needs: Needs): Move['payment'] {
  const { payment, status } = party;
  const today = typeOf(event, needs.ticketType)?.price ?? 0;
  const keepsType = needs.ticketType === party.ticketType;
  if (!payment) {
    // Seats that were free stay so, but there are no more of them to be had.
    if (today > 0 && (!keepsType || needs.size > party.size))
      throw new Refusal(409, 'price_differs');
    return undefined;
  }
  const unitPrice = keepsType ? payment.unitPrice : today;
  const amount = amountOf({ ...payment, unitPrice }, needs.size);
  // A party that paid nothing has chosen no way to pay, and a hold for nothing would never be paid.
  const crossesZero = payment.amount === 0 || (amount === 0 && status === 'awaiting_payment');
  if (amount !== payment.amount && crossesZero) throw new Refusal(409, 'price_differs');
  if (amount !== payment.amount && isPaid(payment)) throw new Refusal(409, 'paid_amount_fixed');
  return { unitPrice, amount };
}
