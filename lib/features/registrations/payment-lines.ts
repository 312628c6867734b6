import type { EventDocument } from '@/lib/features/events/schema';
import { bankAccountOf } from '@/lib/features/payees/queries';
import { translator } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/i18n/money';
import { formatInstant } from '@/lib/platform/time/format';
import { isPaid, refundableOf, type Payment } from './payment';
import { isCalledOff, refundDeadline } from './refund-policy';
import { isActive, type Registration } from './schema';

/** What a mail says about the money: the price, and how to pay it or that it has been paid. */
export async function paymentLines(
  event: EventDocument,
  { locale, status }: Registration,
  payment: Payment,
): Promise<string[]> {
  const t = translator(locale, 'paymentMail');
  const { method, reference, discount, dueAt, charges } = payment;
  const amount = formatMoney(payment.amount, payment.currency, locale);
  const timeOf = (instant: Date) => formatInstant(instant, event.timeZone, locale);
  const [named, isOff] = [t('reference', { reference }), isCalledOff(event)];
  const why = status === 'expired' ? [t('tooLate')] : [];
  if (!isActive(status)) return charges.length > 0 ? [...why, named] : [];

  const lines = [
    discount ? t('discounted', { amount, code: discount.code }) : t('price', { amount }),
  ];
  if (payment.amount === 0) return lines;
  if (isPaid(payment)) {
    const paidBy = charges.find(({ returned }) => !returned)?.method ?? method;
    lines.push(t('paid', { method: paidBy }), named);
    if (refundableOf(payment) === 0) return lines;
    const deadline = refundDeadline(event, payment);
    if (isOff) lines.push(t('refundOffered'));
    else if (deadline && deadline > new Date())
      lines.push(t('refundUntil', { time: timeOf(deadline) }));
    return lines;
  }
  if (isOff) return [t('doNotPay')];
  if (status === 'confirmed') return [...lines, t('atTheDoor')];
  if (status !== 'awaiting_payment' || !dueAt) return [...lines, t('later')];

  lines.push(t('due', { method, time: timeOf(dueAt) }));
  const isToBeSent = method === 'transfer' && event.status === 'published';
  const account = isToBeSent && (await bankAccountOf(event.ownerId));
  if (!account) return lines;
  const iban = account.iban.replace(/.{4}(?=.)/g, '$& ');
  return [...lines, t('holder', { name: account.holder }), t('iban', { iban }), named];
}
