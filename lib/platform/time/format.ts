import { LRUCache } from 'lru-cache';
import { regionOf, type Locale } from '@/lib/platform/i18n/locales';

// Dates are formatted here, on the server. A browser's Intl data differs from Node's, and the
// difference would break hydration.

const formats = new LRUCache<string, Intl.DateTimeFormat>({ max: 300 });

function formatter(locale: Locale, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  let format = formats.get(key);
  if (!format) formats.set(key, (format = new Intl.DateTimeFormat(regionOf(locale), options)));
  return format;
}

/** French counts the first of a month as an ordinal, which `Intl` does not know. */
const withFirst = (text: string, locale: Locale) =>
  locale === 'fr' ? text.replace(/(?<![\d:+−-])1(?=[\s–])/g, '1er') : text;

const dateStyles = {
  full: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  long: { day: 'numeric', month: 'long', year: 'numeric' },
  medium: { day: 'numeric', month: 'short', year: 'numeric' },
  short: { day: 'numeric', month: 'short' },
  weekday: { weekday: 'long' },
  weekdayAndDay: { weekday: 'long', day: 'numeric', month: 'short' },
  shortWeekday: { weekday: 'short' },
  shortMonth: { month: 'short' },
  monthAndYear: { month: 'long', year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

type DateStyle = keyof typeof dateStyles;

/** A list writes each of its few dates several times, and Intl is slow to write one. */
const written = new LRUCache<string, string>({ max: 5000 });

function once(key: string, write: () => string): string {
  let text = written.get(key);
  if (text === undefined) written.set(key, (text = write()));
  return text;
}

export function formatDate(date: string, locale: Locale, style: DateStyle): string {
  return once(`${locale} ${style} ${date}`, () =>
    withFirst(
      formatter(locale, { ...dateStyles[style], timeZone: 'UTC' }).format(new Date(date)),
      locale,
    ),
  );
}

/** "Sun 14 Mar 2027" */
export const formatWeekdayAndDate = (date: string, locale: Locale) =>
  `${formatDate(date, locale, 'shortWeekday')} ${formatDate(date, locale, 'medium')}`;

export function formatDateRange(
  from: string,
  to: string,
  locale: Locale,
  style: DateStyle,
): string {
  return once(`${locale} ${style} ${from} ${to}`, () => {
    const format = formatter(locale, { ...dateStyles[style], timeZone: 'UTC' });
    return withFirst(format.formatRange(new Date(from), new Date(to)), locale);
  });
}

/** "Sunday, 14 March 2027", or "14 – 16 March 2027". */
export function formatDays(first: string, last: string, locale: Locale): string {
  if (first === last) return formatDate(first, locale, 'full');
  return formatDateRange(first, last, locale, 'long');
}

/** "CET", or "GMT+9" where the language has no short name for the zone. French writes "UTC+1". */
export function formatZone(instant: Date, timeZone: string, locale: Locale): string {
  return once(`${locale} ${timeZone} ${instant.getTime()}`, () => {
    const parts = formatter(locale, { timeZone, timeZoneName: 'short' }).formatToParts(instant);
    return parts.find((part) => part.type === 'timeZoneName')?.value ?? timeZone;
  });
}

/** "14 Mar 2027, 18:30 CET" */
export function formatInstant(instant: Date, timeZone: string, locale: Locale): string {
  const format = formatter(locale, {
    ...dateStyles.medium,
    hour: '2-digit',
    minute: '2-digit',
    timeZone,
    timeZoneName: 'short',
  });
  return withFirst(format.format(instant), locale);
}
