import type { FullEvent } from '@/lib/features/events/public-event';
import type { ErrorBody } from '@/lib/platform/http/refusal';
import type { Translate } from '@/lib/platform/i18n/format';
import type { Messages } from '@/lib/platform/i18n/messages';
import { fromDecimal, toDecimal } from '@/lib/platform/i18n/money';

export const blankType = {
  name: '',
  description: '',
  capacity: '',
  price: '',
  saleOpens: '',
  saleCloses: '',
};
export type TicketTypeValues = typeof blankType & { id?: string };

export const blankCode = { code: '', kind: 'percent', percent: '', amount: '', maxUses: '' };

/** An event's tickets and prices as the form's controls hold them. */
export function toPriceValues(event?: FullEvent) {
  const decimal = (amount: number | null) =>
    amount && event?.currency ? toDecimal(amount, event.currency).replace(/\.0+$/, '') : '';
  return {
    currency: event?.currency ?? '',
    paymentMethods: event?.paymentMethods ?? [],
    refundUntilHours: String(event?.refundUntilHours ?? ''),
    ticketTypes: (event?.ticketTypes ?? []).map((type): TicketTypeValues => ({
      ...type,
      description: type.description ?? '',
      capacity: String(type.capacity ?? ''),
      price: decimal(type.price),
      saleOpens: type.saleOpens ?? '',
      saleCloses: type.saleCloses ?? '',
    })),
    discountCodes: (event?.discountCodes ?? []).map(({ code, percent, amount, maxUses }) => ({
      code,
      kind: amount ? 'amount' : 'percent',
      percent: String(percent ?? ''),
      amount: decimal(amount),
      maxUses: String(maxUses ?? ''),
    })),
  };
}
type PriceValues = ReturnType<typeof toPriceValues> & { timeZone: string };

export const isPriced = (types: TicketTypeValues[]) =>
  types.some(({ price }) => /[1-9]/.test(price));

const currencyByZone: [RegExp, string][] = [
  [/London/, 'GBP'],
  [/Zurich/, 'CHF'],
  [/Toronto|Vancouver|Edmonton|Winnipeg|Halifax/, 'CAD'],
  [/^Australia/, 'AUD'],
  [/^America/, 'USD'],
];

/** The one that was chosen, or until then a guess from the event's time zone. */
export const currencyOf = ({ currency, timeZone }: PriceValues) =>
  currency || (currencyByZone.find(([zones]) => zones.test(timeZone))?.[1] ?? 'EUR');

/** What the API takes. An amount that cannot be read is null: see `unreadableAmounts`. */
export function toPricePayload(values: PriceValues) {
  const currency = currencyOf(values);
  const minor = (text: string) => (text ? fromDecimal(text, currency) : 0);
  const priced = isPriced(values.ticketTypes);
  return {
    currency: priced ? currency : values.currency,
    ticketTypes: values.ticketTypes.map((type) => ({ ...type, price: minor(type.price) })),
    // Without a price the codes are out of sight, where a blank one must not stop the save.
    discountCodes: values.discountCodes
      .filter(({ code }) => priced || code)
      .map(({ code, kind, percent, amount, maxUses }) => ({
        code,
        maxUses,
        ...(kind === 'percent' ? { percent } : { amount: minor(amount) }),
      })),
  };
}

/** The API takes minor units, so only the form can say what is wrong with an amount as typed. */
export function unreadableAmounts(
  values: PriceValues,
  t: Translate<Messages['prices']>,
): ErrorBody | null {
  const { ticketTypes, discountCodes } = toPricePayload(values);
  const names = [
    ...ticketTypes.flatMap(({ price }, n) => (price === null ? `ticketTypes.${n}.price` : [])),
    ...discountCodes.flatMap((code, n) =>
      'amount' in code && code.amount === null ? `discountCodes.${n}.amount` : [],
    ),
  ];
  if (names.length === 0) return null;
  const problem = t('notAnAmount', { example: toDecimal(1250, currencyOf(values)) });
  const fields = Object.fromEntries(names.map((name) => [name, problem]));
  return { code: 'invalid_amount', message: t('checkAmounts'), fields };
}
