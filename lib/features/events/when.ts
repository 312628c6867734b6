import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { formatDate, formatDays, formatZone } from '@/lib/platform/time/format';
import { spanOf } from '@/lib/platform/time/span';
import type { BriefEvent } from './brief';

export interface When {
  /** "Sunday, 14 March 2027", or a range. */
  dates: string;
  /** "18:30 – 21:00 CET", or "All day". */
  times: string;
  /** The two lines of the date block. */
  month: string;
  day: number;
}

/** An event's time in words, in the event's own zone. */
export function describeWhen(event: BriefEvent, locale: Locale): When {
  const { start, end, startDate, endDate, timeZone } = event;
  const startZone = formatZone(event.startsAt, timeZone, locale);
  const endZone = formatZone(event.endsAt, timeZone, locale);
  const times = end
    ? `${start.slice(11)}${startZone === endZone ? '' : ` ${startZone}`} – ${end.slice(11)} ${endZone}`
    : `${start.slice(11)} ${startZone}`;

  return {
    dates: formatDays(startDate, spanOf(event) === 'day' ? startDate : endDate, locale),
    times: event.allDay ? translator(locale, 'list')('allDay') : times,
    month: formatDate(startDate, locale, 'shortMonth'),
    day: Number(startDate.slice(8)),
  };
}

/** "Sunday, 14 March 2027, 18:30 – 21:00 CET" */
export function whenInOneLine(event: BriefEvent, locale: Locale): string {
  const { dates, times } = describeWhen(event, locale);
  return `${dates}, ${times}`;
}
