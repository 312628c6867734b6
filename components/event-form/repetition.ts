export const weekdays = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'] as const;
export type Weekday = (typeof weekdays)[number];

/** How an event repeats, as the form's controls hold it. */
export const noRepetition = {
  /** Empty, `daily`, `weekly`, `monthlyByDate`, `monthlyByWeekday` or `monthlyByLast`. */
  kind: '',
  interval: '1',
  /** The weekdays that are ticked besides that of the start date. */
  days: [] as Weekday[],
  /** `count`, `until` or `never`. */
  ends: 'count',
  count: '6',
  until: '',
};
export type Repetition = typeof noRepetition;
export type Length = Omit<Repetition, 'kind' | 'days'>;

/** Where a date stands in its week and its month. */
export function positionOf(date: string) {
  const day = new Date(date);
  const weekLater = new Date(day.getTime() + 7 * 86_400_000);
  return {
    weekday: weekdays[(day.getUTCDay() + 6) % 7] ?? 'MO',
    dayOfMonth: day.getUTCDate(),
    nth: Math.ceil(day.getUTCDate() / 7),
    isLast: weekLater.getUTCMonth() !== day.getUTCMonth(),
  };
}

/** The parts of an RRULE value that say how often and for how long. */
export function endingOf({ interval, ends, count, until }: Length): string {
  const endings: Record<string, string> = {
    count: `;COUNT=${count}`,
    until: `;UNTIL=${until.replaceAll('-', '')}`,
    now: ';COUNT=1',
  };
  return `;INTERVAL=${interval}${endings[ends] ?? ''}`;
}

/** The RRULE value, or null for an event that happens once. */
export function toRule({ kind, days, ...length }: Repetition, startDate: string): string | null {
  if (!kind) return null;
  const { weekday, dayOfMonth, nth } = positionOf(startDate);
  const patterns: Record<string, string> = {
    daily: 'DAILY',
    weekly: `WEEKLY;BYDAY=${weekdays.filter((day) => day === weekday || days.includes(day))}`,
    monthlyByDate: `MONTHLY;BYMONTHDAY=${dayOfMonth}`,
    monthlyByWeekday: `MONTHLY;BYDAY=${nth}${weekday}`,
    monthlyByLast: `MONTHLY;BYDAY=-1${weekday}`,
  };
  return `FREQ=${patterns[kind]}${endingOf(length)}`;
}
