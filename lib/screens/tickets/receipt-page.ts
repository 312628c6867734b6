import { findAccount } from '@/lib/features/accounts/queries';
import { whenInOneLine } from '@/lib/features/events/when';
import { owedOf, paidOf, refundedOf } from '@/lib/features/registrations/payment';
import { ticketTypeName } from '@/lib/features/registrations/public-registration';
import { requireTicket } from '@/lib/features/registrations/ticket';
import { movementsOf } from '@/lib/features/takings/movements';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatMoney } from '@/lib/platform/i18n/money';
import { dateAt } from '@/lib/platform/time/clock-time';
import { formatDate } from '@/lib/platform/time/format';

/** Null until something has been paid. The prices are those at which the party registered. */
export async function loadReceiptPage(token: string, locale: Locale) {
  const { registration, event } = await requireTicket(token);
  const { payment, name, email, size } = registration;
  if (!payment || payment.charges.length === 0) return null;
  const money = (amount: number) => formatMoney(amount, payment.currency, locale);
  const full = payment.unitPrice * size;

  return {
    token,
    reference: payment.reference,
    buyer: { name, email },
    seller: (await findAccount(event.ownerId))?.name ?? '',
    event: { title: event.title, when: whenInOneLine(event, locale) },
    seats: {
      count: size,
      type: ticketTypeName(event, registration) ?? '',
      price: money(payment.unitPrice),
    },
    full: money(full),
    discount: payment.discount && {
      code: payment.discount.code,
      off: money(payment.amount - full),
    },
    total: money(payment.amount),
    movements: movementsOf(payment).map(({ at, method, received, refunded }) => ({
      kind: received > 0 ? ('charge' as const) : ('refund' as const),
      method,
      date: formatDate(dateAt(at, event.timeZone), locale, 'medium'),
      amount: money(received - refunded),
    })),
    net: money(paidOf(payment) - refundedOf(payment)),
    owed: owedOf(payment) > 0 ? money(owedOf(payment)) : null,
  };
}
export type ReceiptPage = NonNullable<Awaited<ReturnType<typeof loadReceiptPage>>>;
