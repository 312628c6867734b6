import { pictureOf } from '@/lib/features/covers/picture';
import type { Page } from '@/lib/platform/db/paging';
import type { Locale } from '@/lib/platform/i18n/locales';
import { formatDate, formatDateRange } from '@/lib/platform/time/format';
import { spanOf } from '@/lib/platform/time/span';
import { priceRangeOf } from './price-range';
import type { BriefEvent } from './brief';
import { describeWhen } from './when';

/** What a list shows of an event, with its dates already in words. */
export function toCard(event: BriefEvent, locale: Locale) {
  const { slug, title, summary, location, status, demo, startDate, endDate } = event;
  const { times, month, day } = describeWhen(event, locale);
  const severalDays = spanOf(event) !== 'day';
  return {
    slug,
    title,
    summary,
    location,
    online: event.onlineUrl !== null,
    status,
    demo,
    price: priceRangeOf(event, locale),
    cover: pictureOf(event),
    startDate,
    date: formatDate(startDate, locale, 'medium'),
    weekday: formatDate(startDate, locale, 'weekday'),
    severalDays,
    when: severalDays ? formatDateRange(startDate, endDate, locale, 'short') : times,
    month,
    day,
  };
}
export type EventCard = ReturnType<typeof toCard>;

export interface CardPage {
  events: EventCard[];
  nextCursor: string | null;
}

export function toCardPage({ items, nextCursor }: Page<BriefEvent>, locale: Locale): CardPage {
  return { events: items.map((event) => toCard(event, locale)), nextCursor };
}
