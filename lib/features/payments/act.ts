import { decide } from '@/lib/features/registrations/decide';
import { refundableOf } from '@/lib/features/registrations/payment';
import { isActive } from '@/lib/features/registrations/schema';
import type { Ticket } from '@/lib/features/registrations/ticket';
import { newId } from '@/lib/platform/db/ids';
import { invalidField } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { reconcile } from './reconcile';
import { recordPayment, undoPayment } from './record';
import { markRepaid, refundPart, refundWhole, refuseTooMuch, retryRefunds } from './refund';
import type { moneyActions, MoneyDetails } from './schema';

type Decision = Parameters<typeof decide>[1];
type Action = MoneyDetails & { action: Decision | (typeof moneyActions)[number] };

async function decideWithMoney(ticket: Ticket, action: Decision, locale: Locale, amount?: number) {
  const { _id, payment, status } = ticket.registration;
  if (!payment) return decide(ticket, action);
  if (amount !== undefined && isActive(status)) refuseTooMuch(payment, amount, locale);
  await decide(ticket, action, amount === undefined ? 0 : refundableOf(payment) - amount);
  await reconcile(_id);
}

/** Carries out what an organiser asks for one registration. */
export async function act(ticket: Ticket, asked: Action, locale: Locale): Promise<void> {
  const { action, amount, paymentMethod, refundId = newId() } = asked;
  switch (action) {
    case 'paid':
      return recordPayment(ticket, paymentMethod);
    case 'unpaid':
      return undoPayment(ticket);
    case 'repaid':
      return markRepaid(ticket);
    case 'retry_refund':
      return retryRefunds(ticket);
    case 'refund':
      if (amount === undefined) return refundWhole(ticket);
      if (amount === 0) throw invalidField('amount', 'refund_of_nothing');
      return refundPart(ticket, { id: refundId, amount }, locale);
    default:
      return decideWithMoney(ticket, action, locale, amount);
  }
}
