import { randomInt } from 'node:crypto';
import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { saleState, saleWindow } from '@/lib/features/events/sale';
import type { EventDocument } from '@/lib/features/events/schema';
import { methodsOf } from '@/lib/features/payees/queries';
import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { invalidField, Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatMoney } from '@/lib/platform/i18n/money';
import { whyNotChargeable } from '@/lib/platform/stripe/amounts';
import { formatInstant } from '@/lib/platform/time/format';
import { methodsOffered } from './hold';
import type { Payment, Price } from './payment';
import { discountFor, priceOf, typeOf } from './price';
import { Room, type Needs } from './room';

/** Without vowels, which could spell a word, and without what is easily misread. */
const REFERENCE_CHARACTERS = 'BCDFGHJKMNPQRSTVWXZ23456789';

/** About 47 random bits, so that no organiser will ever meet two alike. */
const newReference = () =>
  Array.from(
    { length: 10 },
    () => REFERENCE_CHARACTERS[randomInt(REFERENCE_CHARACTERS.length)],
  ).join('');

export function refuseOffSale(event: EventDocument, ticketType: string, locale: Locale): void {
  const type = typeOf(event, ticketType);
  const state = type ? saleState(event, type) : 'open';
  if (!type || state === 'open') return;
  const { opensAt, closesAt } = saleWindow(event, type);
  const [code, at] =
    state === 'early' ? (['sale_not_open', opensAt] as const) : (['sale_ended', closesAt] as const);
  throw new Refusal(409, code, {
    values: { time: at ? formatInstant(at, event.timeZone, locale) : '' },
  });
}

/** Only wrong codes count, but past the limit a right one is refused too, or it would stand out. */
export async function limitGuessing(who: string, event: EventDocument, code?: string) {
  if (!code) return;
  await enforceRateLimit(limits.discountCode, who, discountFor(event, code) ? 0 : 1);
}

/** Explains a refusal, and claims nothing: a use of a code is claimed together with the seats. */
export function refuseUsedUp(event: EventDocument, price?: Price | null): void {
  if (price?.discount && new Room(event).isUsedUp(price.discount.code))
    throw invalidField('discountCode', 'discount_used_up');
}

export function quote(event: EventDocument, needs: Needs, code?: string) {
  const price = priceOf(event, needs, code);
  refuseUsedUp(event, price);
  const { amount = 0, unitPrice = 0 } = price ?? {};
  return { amount, currency: event.currency, discount: unitPrice * needs.size - amount };
}

function refuseUnchargeable({ amount, currency }: Price, locale: Locale): void {
  const why = whyNotChargeable(amount, currency);
  if (!why) return;
  const values = { amount: formatMoney(amount, currency, locale) };
  if (why.reason !== 'minimum') throw invalidField('paymentMethod', 'card_amount', values);
  const minimum = formatMoney(why.minimum, currency, locale);
  throw invalidField('paymentMethod', 'card_minimum', { ...values, minimum });
}

/** The way to pay that was asked for, or the only one there is. */
export async function checkedMethod(
  event: EventDocument,
  price: Price,
  asked: PaymentMethod | undefined,
  locale: Locale,
): Promise<PaymentMethod> {
  const setUp = await methodsOf(event.ownerId);
  const offered = methodsOffered(event).filter((method) => setUp.includes(method));
  const isTooLate = event.paymentMethods.includes('transfer') && setUp.includes('transfer');
  const method = asked ?? (offered.length > 1 ? null : offered[0]);
  if (method === null) throw invalidField('paymentMethod', 'choose_method');
  if (!method) throw new Refusal(409, isTooLate ? 'transfer_too_late' : 'payment_unavailable');
  if (!offered.includes(method)) {
    const code = method === 'transfer' && isTooLate ? 'transfer_too_late' : 'method_not_offered';
    throw invalidField('paymentMethod', code);
  }
  if (method === 'card') refuseUnchargeable(price, locale);
  return method;
}

export function newPayment(event: EventDocument, price: Price, method: PaymentMethod): Payment {
  return {
    ...price,
    method,
    heldAt: null,
    dueAt: null,
    reference: newReference(),
    boughtFor: event.startDate,
    refundUntilHours: event.refundUntilHours,
    checkout: null,
    charges: [],
    refunds: [],
    repayment: null,
    outstanding: false,
    notices: [],
    checkAt: null,
    version: 0,
  };
}

interface Order extends Needs {
  paymentMethod?: PaymentMethod;
  discountCode?: string;
}

/** What a new party owes, and how. A free ticket gets undefined, and costs no query. */
export async function paymentFor(
  event: EventDocument,
  order: Order,
  { locale, byOrganiser }: { locale: Locale; byOrganiser: boolean },
): Promise<Payment | undefined> {
  const price = priceOf(event, order, order.discountCode);
  if (!price) return undefined;
  // An organiser can always let someone pay in person.
  const needsNoMethod =
    price.amount === 0 || (byOrganiser && (order.paymentMethod ?? 'door') === 'door');
  const method = needsNoMethod
    ? 'door'
    : await checkedMethod(event, price, order.paymentMethod, locale);
  return newPayment(event, price, method);
}
