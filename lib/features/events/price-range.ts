import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/i18n/money';
import { hasPrices } from './payment-options';
import { saleState } from './sale';
import type { BriefEvent } from './brief';

export const priceInWords = (price: number, currency: string, locale: Locale) =>
  price > 0
    ? formatMoney(price, currency, locale, { asPrice: true })
    : translator(locale, 'offer')('free');

/** A drop-in event has no tickets, whatever types it has kept. */
export const sellsTickets = (event: BriefEvent) => event.admission !== 'none' && hasPrices(event);

/**
 * "€40 – €60", or null for a free event. Not "from €40": lists are not renewed with each
 * registration, so they cannot know that the cheapest type has sold out.
 */
export function priceRangeOf(event: BriefEvent, locale: Locale): string | null {
  const { currency, ticketTypes } = event;
  if (!currency || !sellsTickets(event)) return null;
  const current = ticketTypes.filter((type) => saleState(event, type) !== 'ended');
  const prices = (current.length > 0 ? current : ticketTypes).map(({ price }) => price);
  const low = priceInWords(Math.min(...prices), currency, locale);
  const high = priceInWords(Math.max(...prices), currency, locale);
  return low === high ? low : translator(locale, 'offer')('range', { low, high });
}
