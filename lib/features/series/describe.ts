import { weekdays } from '@/lib/features/calendar/rule-parts';
import type { PlaceInSeries } from '@/lib/features/events/schema';
import type { Locale } from '@/lib/platform/i18n/locales';
import { translator } from '@/lib/platform/i18n/messages';
import { addDays } from '@/lib/platform/time/clock-time';
import { formatDate } from '@/lib/platform/time/format';
import { ruleOf } from './occurrence';
import { dayParts } from './pattern';
import { parseRepeat } from './rule';

const A_MONDAY = '2024-01-01';

/** "Every month on the second Thursday". A rule that the form could not make is just a series. */
export function describePattern(place: PlaceInSeries, locale: Locale): string {
  const t = translator(locale, 'series');
  const repeat = ruleOf(place);
  const interval = Number(parseRepeat(repeat).INTERVAL ?? 1);
  const { FREQ, BYDAY = '', BYMONTHDAY = '', ...rest } = dayParts(repeat, place.day ?? place.date);
  const nameOf = (day: string) =>
    formatDate(addDays(A_MONDAY, weekdays.indexOf(day)), locale, 'weekday');
  const [, nth, weekday] = /^\+?(-1|[1-5])([A-Z]{2})$/.exec(BYDAY) ?? [];

  if (Object.keys(rest).length > 0 || (BYDAY && BYMONTHDAY)) return t('irregular');
  if (FREQ === 'DAILY' && !BYDAY && !BYMONTHDAY) return t('daily', { interval });
  if (FREQ === 'WEEKLY' && /^[A-Z,]+$/.test(BYDAY)) {
    const days = weekdays.filter((day) => BYDAY.includes(day)).map(nameOf);
    return t('weekly', { interval, days: new Intl.ListFormat(locale).format(days) });
  }
  if (FREQ !== 'MONTHLY') return t('irregular');
  if (nth && weekday)
    return t('monthlyByWeekday', {
      interval,
      nth: `n${nth.replace('-1', 'Last')}`,
      weekday: nameOf(weekday),
    });
  return /^\d+$/.test(BYMONTHDAY)
    ? t('monthlyByDate', { interval, day: BYMONTHDAY })
    : t('irregular');
}
