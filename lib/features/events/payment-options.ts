import { z } from 'zod';
import { line, orNull, problem, wholeNumber } from '@/lib/platform/http/fields';
import { currencies } from '@/lib/platform/i18n/money';
import { eventLimits } from './limits';

export const paymentMethods = ['door', 'transfer', 'card'] as const;
export type PaymentMethod = (typeof paymentMethods)[number];

const knownCurrencies = new Set(currencies());
const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => knownCurrencies.has(code), problem('invalid_currency'));

/** Codes are typed from posters, so their case does not matter. */
export const typedCode = line(eventLimits.discountCode).toUpperCase();

const discountCode = z
  .object({
    code: typedCode.min(4).regex(/^[\p{L}\p{N}_-]*$/u, problem('invalid_discount_code')),
    percent: orNull(wholeNumber(1, 100)),
    amount: orNull(wholeNumber(1, eventLimits.price)).describe('Off the whole registration.'),
    maxUses: orNull(wholeNumber(0, eventLimits.capacity)).describe('Counted in registrations.'),
  })
  .refine(({ percent, amount }) => (percent === null) !== (amount === null), {
    ...problem('percent_or_amount'),
    path: ['percent'],
  });
export type DiscountCode = z.output<typeof discountCode>;

const discountCodes = z
  .array(discountCode)
  .max(eventLimits.discountCodes)
  .refine(
    (codes) => new Set(codes.map(({ code }) => code)).size === codes.length,
    problem('discount_code_repeated'),
  );

/** The fields of an event that say how its tickets are paid for. The prices are on the types. */
export const paymentOptions = {
  currency: orNull(currency).describe('An ISO 4217 code. Amounts are in its minor unit.'),
  paymentMethods: z
    .array(z.enum(paymentMethods))
    .overwrite((given) => [...new Set(given)])
    .default([]),
  refundUntilHours: orNull(wholeNumber(0, eventLimits.days * 24)).describe(
    'Attendees who cancel at least this long before the start are refunded. Null: none are.',
  ),
  discountCodes: discountCodes.default([]).describe('Only organisers read them.'),
};

export const hasPrices = ({ ticketTypes }: { ticketTypes: { price: number }[] }) =>
  ticketTypes.some(({ price }) => price > 0);
