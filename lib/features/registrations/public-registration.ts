import type { EventDocument } from '@/lib/features/events/schema';
import { toIso } from '@/lib/platform/time/clock-time';
import type { Status } from '@/lib/features/events/seat-counter';
import { dueOf, owedOf, paidOf, refundableOf, refundedOf, type Payment } from './payment';
import { isActive, type Registration } from './schema';

function toPayment(payment: Payment, status: Registration['status']) {
  const { amount, currency, method, reference, dueAt } = payment;
  return {
    amount,
    currency,
    method,
    reference,
    dueAt: status === 'awaiting_payment' && dueAt ? toIso(dueAt) : null,
    discountCode: payment.discount?.code ?? null,
    due: isActive(status) ? dueOf(payment) : 0,
    paid: paidOf(payment),
    refunded: refundedOf(payment),
    owed: owedOf(payment),
    refundable: refundableOf(payment),
    refunds: payment.refunds.map(({ id, amount, method, status, at }) => ({
      id,
      amount,
      method,
      status,
      at: toIso(at),
    })),
  };
}

/** A registration as its holder and the organisers read it. The token is never part of it. */
export function toAttendee(registration: Registration) {
  const { _id, name, email, status, awaits, size, ticketType, answers, createdAt } = registration;
  return {
    id: _id,
    name,
    email,
    status: (status === 'new' ? 'pending' : status) satisfies Status,
    awaits,
    guests: size - 1,
    ticketType: ticketType || null,
    answers,
    asked: registration.asked,
    payment: registration.payment ? toPayment(registration.payment, status) : null,
    checkedInAt: registration.checkedInAt && toIso(registration.checkedInAt),
    createdAt: toIso(createdAt),
  };
}
export type Attendee = ReturnType<typeof toAttendee>;

/** Null if the event has no types. A type that has been removed is known by its id. */
export function ticketTypeName(event: EventDocument, { ticketType }: Registration): string | null {
  return event.ticketTypes.find(({ id }) => id === ticketType)?.name ?? (ticketType || null);
}
