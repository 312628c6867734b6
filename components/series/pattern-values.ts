import { endingOf, positionOf, weekdays, type Weekday } from '@/components/event-form/repetition';
import type { PresentPattern } from '@/lib/screens/dashboard/series-dates';

const isWeekday = (name: string): name is Weekday => weekdays.some((day) => day === name);

/** Which of the form's kinds gives a rule, or `custom` for one that only the API can write. */
function kindOf({ FREQ, BYDAY = '', BYMONTHDAY = '', WKST, ...rest }: Record<string, string>) {
  if (Object.keys(rest).length > 0 || (BYDAY && BYMONTHDAY)) return 'custom';
  if (FREQ === 'DAILY' && !BYDAY && !BYMONTHDAY) return 'daily';
  if (FREQ === 'WEEKLY' && BYDAY.split(',').every(isWeekday)) return 'weekly';
  if (FREQ === 'MONTHLY' && /^\d+$/.test(BYMONTHDAY)) return 'monthlyByDate';
  return FREQ === 'MONTHLY' && /^(-1|[1-5])[A-Z]{2}$/.test(BYDAY) ? 'monthlyByWeekday' : 'custom';
}

/** A series' pattern as the form's controls hold it. What the rule leaves open comes from the date. */
export function toPatternValues({ day, parts, interval, ends, count, until }: PresentPattern) {
  const position = positionOf(day);
  const kind: string = kindOf(parts);
  const { BYDAY = '', BYMONTHDAY = '' } = parts;
  return {
    kind,
    days: kind === 'weekly' ? BYDAY.split(',').filter(isWeekday) : [position.weekday],
    nth: kind === 'monthlyByWeekday' ? BYDAY.slice(0, -2) : String(position.nth),
    weekday: kind === 'monthlyByWeekday' ? BYDAY.slice(-2) : String(position.weekday),
    dayOfMonth: kind === 'monthlyByDate' ? BYMONTHDAY : String(position.dayOfMonth),
    interval,
    ends,
    count,
    until,
  };
}
export type PatternValues = ReturnType<typeof toPatternValues>;

/** The RRULE value. */
export function toPatternRule(values: PatternValues, { parts }: PresentPattern): string {
  const { kind, days, nth, weekday, dayOfMonth } = values;
  const weekStart = parts.WKST ? `;WKST=${parts.WKST}` : '';
  const patterns: Record<string, string> = {
    daily: 'FREQ=DAILY',
    weekly: `FREQ=WEEKLY;BYDAY=${weekdays.filter((day) => days.includes(day))}${weekStart}`,
    monthlyByDate: `FREQ=MONTHLY;BYMONTHDAY=${dayOfMonth}`,
    monthlyByWeekday: `FREQ=MONTHLY;BYDAY=${nth}${weekday}`,
    custom: Object.entries(parts)
      .map((part) => part.join('='))
      .join(';'),
  };
  return patterns[kind] + endingOf(values);
}
