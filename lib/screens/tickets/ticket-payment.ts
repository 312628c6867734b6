import { isOver } from '@/lib/features/events/schedule';
import { methodsOffered } from '@/lib/features/registrations/hold';
import { asPayable } from '@/lib/features/registrations/offer';
import { dueOf, paidOf, refundableOf, refundedOf } from '@/lib/features/registrations/payment';
import {
  isCalledOff,
  refundDeadline,
  refundOnCancel,
} from '@/lib/features/registrations/refund-policy';
import { isActive } from '@/lib/features/registrations/schema';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { refundsByState } from '@/lib/features/takings/refund-state';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatMoney } from '@/lib/platform/i18n/money';
import { formatInstant } from '@/lib/platform/time/format';
import { transferDetailsOf } from './transfer-details';

/** A ticket's money in words, or null if it is free. An amount of nothing is null. */
export async function ticketPaymentOf({ registration, event }: Ticket, locale: Locale) {
  const { payment, status } = registration;
  if (!payment || (payment.amount === 0 && payment.charges.length === 0)) return null;
  const money = (amount: number) =>
    amount > 0 ? formatMoney(amount, payment.currency, locale) : null;
  const time = (instant: Date | null) => instant && formatInstant(instant, event.timeZone, locale);

  const { method } = payment;
  const isOn = !isCalledOff(event) && !isOver(event);
  const isHeld = isOn && status === 'awaiting_payment';
  // Nobody is sent to pay for an event that has been withdrawn, or whose owner is suspended.
  const isPayable = isHeld && event.status === 'published';
  const backOnCancel = money(refundOnCancel(event, registration));
  const refunds = refundsByState(payment);
  return {
    method,
    due: isOn && isActive(status) ? money(dueOf(payment)) : null,
    dueAt: isHeld ? time(payment.dueAt) : null,
    otherMethods: isPayable
      ? methodsOffered(await asPayable(event)).filter((other) => other !== method)
      : [],
    transfer:
      isPayable && method === 'transfer' ? await transferDetailsOf(event.ownerId, payment) : null,
    paid: money(paidOf(payment)),
    refundable: money(refundableOf(payment)),
    refunded: money(refundedOf(payment)),
    refundOnItsWay: money(refunds.pending),
    refundOwed: money(refunds.owed + refunds.failed),
    backOnCancel,
    refundUntil: backOnCancel && isOn ? time(refundDeadline(event, payment)) : null,
  };
}
export type TicketPayment = NonNullable<Awaited<ReturnType<typeof ticketPaymentOf>>>;
