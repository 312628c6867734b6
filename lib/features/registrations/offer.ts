import { hasPrices } from '@/lib/features/events/payment-options';
import { priceInWords } from '@/lib/features/events/price-range';
import type { TicketType } from '@/lib/features/events/registration-options';
import { saleState, saleWindow } from '@/lib/features/events/sale';
import type { EventDocument } from '@/lib/features/events/schema';
import { methodsOf } from '@/lib/features/payees/queries';
import { Refusal } from '@/lib/platform/http/refusal';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { HOUR } from '@/lib/platform/time/clock-time';
import { formatInstant } from '@/lib/platform/time/format';
import { hasPassed } from '@/lib/platform/time/next-change';
import { methodsOffered } from './hold';

// What a visitor is offered now. It is part of the seat counts, so an open page follows the clock.

/** Whether there is more to say about the ticket types than their names. */
export const hasOffers = ({ ticketTypes }: EventDocument) =>
  ticketTypes.some(
    (type) => type.price > 0 || type.description || type.saleOpens || type.saleCloses,
  );

export function offerOf(event: EventDocument, type: TicketType, locale: Locale) {
  const t = translator(locale, 'offer');
  const { currency, timeZone } = event;
  const state = saleState(event, type);
  const { opensAt, closesAt } = saleWindow(event, type);
  const until = (key: 'early' | 'until', at?: Date) =>
    at ? t(key, { time: formatInstant(at, timeZone, locale) }) : null;
  const notes = {
    early: until('early', opensAt),
    open: until('until', closesAt),
    ended: t('ended'),
  };
  return {
    description: type.description,
    price: type.price,
    priceText: currency && hasPrices(event) ? priceInWords(type.price, currency, locale) : null,
    onSale: state === 'open',
    saleNote: notes[state],
  };
}

/** Why no type can be had now, or null if one can. */
export function whyNoSale(event: EventDocument, locale: Locale): Refusal | null {
  const { ticketTypes, timeZone } = event;
  if (ticketTypes.length === 0 || ticketTypes.some((type) => saleState(event, type) === 'open'))
    return null;
  const windows = ticketTypes.map((type) => saleWindow(event, type));
  const openings = windows.flatMap(({ opensAt }) =>
    opensAt && !hasPassed(opensAt) ? +opensAt : [],
  );
  const [code, at] =
    openings.length > 0
      ? (['registration_not_open', Math.min(...openings)] as const)
      : ([
          'registration_closed',
          Math.max(...windows.map(({ closesAt = 0 }) => +closesAt)),
        ] as const);
  return new Refusal(409, code, {
    values: { time: formatInstant(new Date(at), timeZone, locale) },
  });
}

function refundPolicyOf({ refundUntilHours, startsAt, timeZone }: EventDocument, locale: Locale) {
  const t = translator(locale, 'offer');
  const deadline = refundUntilHours !== null && new Date(+startsAt - refundUntilHours * HOUR);
  return deadline && !hasPassed(deadline)
    ? t('refundUntil', { time: formatInstant(deadline, timeZone, locale) })
    : t('noRefund');
}

/** The event without the ways to pay that its owner has since lost, for showing what is offered. */
export async function asPayable(event: EventDocument): Promise<EventDocument> {
  if (!hasPrices(event)) return event;
  const setUp = await methodsOf(event.ownerId);
  return { ...event, paymentMethods: event.paymentMethods.filter((one) => setUp.includes(one)) };
}

/** How a newcomer can pay, or null for a free event. */
export function termsOf(event: EventDocument, locale: Locale) {
  if (!event.currency || !hasPrices(event)) return null;
  const offered = methodsOffered(event);
  return {
    currency: event.currency,
    methods: (['card', 'transfer', 'door'] as const).filter((method) => offered.includes(method)),
    takesCodes: event.discountCodes.length > 0,
    refundPolicy: refundPolicyOf(event, locale),
  };
}
export type Terms = NonNullable<ReturnType<typeof termsOf>>;
