import { listOf, splitRule, weekdays, type Rule } from '@/lib/features/calendar/rule-parts';
import { startsOf } from '@/lib/features/calendar/rule-starts';
import { invalidField } from '@/lib/platform/http/refusal';
import { addDays, clockTimeAt, DAY, isDate } from '@/lib/platform/time/clock-time';
import { MAX_DATES } from './limits';

/** The calendar repeats itself after this long, so a rule without a date by then has none. */
const CYCLE_DAYS = 146_097;

const weekday = weekdays.join('|');
const dayOfMonth = '-?([1-9]|[12]\\d|3[01])';

/** Narrower than what an import reads: at most one date a day. */
const seriesShapes = new Map([
  ['FREQ', /^(DAI|WEEK|MONTH|YEAR)LY$/],
  ['INTERVAL', /^[1-9]\d?$/],
  ['COUNT', /^[1-9]\d{0,8}$/],
  ['UNTIL', /^\d{8}(T([01]\d|2[0-3])[0-5]\d[0-5]\dZ?)?$/],
  ['WKST', new RegExp(`^(${weekday})$`)],
  ['BYDAY', listOf(`([+-]?[1-5])?(${weekday})`)],
  ['BYMONTH', listOf('[1-9]|1[0-2]')],
  ['BYMONTHDAY', listOf(dayOfMonth)],
  ['BYSETPOS', listOf(dayOfMonth)],
]);

/** When a series takes place. `start` is that of its first date. */
export interface Repetition {
  repeat: string;
  start: string;
  timeZone: string;
}

export function parseRepeat(repeat: string): Rule {
  const parts = splitRule(repeat);
  const bad = parts.find(([name, value]) => !seriesShapes.get(name)?.test(value));
  const rule = Object.fromEntries(parts);
  if (bad || !rule.FREQ)
    throw invalidField('repeat', 'invalid_rule', {
      part: bad?.filter(Boolean).join('=') ?? 'FREQ',
    });
  return rule;
}

export const isOpenEnded = (repeat: string) => !/COUNT|UNTIL/i.test(repeat);

/** 2027-03-14 for 20270314T180000Z. */
export const dateOfUntil = (until: string) => until.replace(/(....)(..)(..).*/, '$1-$2-$3');

/** The last date on which the series can start without passing UNTIL. */
function lastDateOf(until: string, { start, timeZone }: Repetition): string {
  const date = dateOfUntil(until);
  if (!isDate(date)) throw invalidField('repeat', 'invalid_rule', { part: `UNTIL=${until}` });
  if (until.length === 8) return date;
  const written = `${date}T${until.slice(9, 11)}:${until.slice(11, 13)}`;
  const local = until.endsWith('Z') ? clockTimeAt(new Date(`${written}Z`), timeZone) : written;
  return addDays(local.slice(0, 10), start.slice(11) > local.slice(11) ? -1 : 0);
}

/**
 * The dates of a series after `after` and up to `through`, the start being the first whatever the
 * rule says. They are plain dates, so a series keeps its clock time when the clocks change.
 */
export function datesOf(
  repetition: Repetition,
  { after = '', through = '2999-12-31' } = {},
): string[] {
  const { COUNT, UNTIL, ...endless } = parseRepeat(repetition.repeat);
  const first = repetition.start.slice(0, 10);
  const [last = through] = [through, UNTIL ? lastDateOf(UNTIL, repetition) : through].sort();
  if (UNTIL && last < first) throw invalidField('repeat', 'rule_ends_first');

  const start = Date.parse(first);
  if (startsOf(endless, start, [start, start + CYCLE_DAYS * DAY]).next().done)
    throw invalidField('repeat', 'rule_never');

  const dates = first > after ? [first] : [];
  const most = Math.min(Number(COUNT ?? Infinity), MAX_DATES + 1);
  const from = Date.parse(first > after ? first : after) + DAY;
  for (const time of startsOf(endless, start, [from, Date.parse(last)])) {
    if (dates.length >= most) break;
    dates.push(new Date(time).toISOString().slice(0, 10));
  }
  if (dates.length > MAX_DATES) throw invalidField('repeat', 'too_many_dates', { max: MAX_DATES });
  return dates;
}
