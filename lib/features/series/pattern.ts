import { joinRule, weekdays, type Rule } from '@/lib/features/calendar/rule-parts';
import { invalidField } from '@/lib/platform/http/refusal';
import { addDays, daysBetween } from '@/lib/platform/time/clock-time';
import { datesOf, parseRepeat } from './rule';

// How the dates of a series find their places under a new rule. All dates are plain dates.

const weekdayOf = (date: string) => (new Date(date).getUTCDay() + 6) % 7;

/** The stretches of time within which a date counts as the same one on another day. */
const periods = {
  week: {
    days: 7,
    startOf: (date: string) => addDays(date, -weekdayOf(date)),
    numberOf: (date: string) => Math.floor(daysBetween('1970-01-05', date) / 7),
  },
  month: {
    days: 31,
    startOf: (date: string) => `${date.slice(0, 7)}-01`,
    numberOf: (date: string) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)),
  },
  year: {
    days: 366,
    startOf: (date: string) => `${date.slice(0, 4)}-01-01`,
    numberOf: (date: string) => Number(date.slice(0, 4)),
  },
};
type Period = (typeof periods)['week'];

/** The longest period of these rules. */
export function periodOf(...repeats: string[]): Period {
  const frequencies = repeats.map((repeat) => parseRepeat(repeat).FREQ);
  if (frequencies.includes('YEARLY')) return periods.year;
  return frequencies.includes('MONTHLY') ? periods.month : periods.week;
}

/** The parts that choose days. What a rule leaves to its start is taken from `date`. */
export function dayParts(repeat: string, date: string): Rule {
  const { COUNT, UNTIL, INTERVAL, WKST, ...rule } = parseRepeat(repeat);
  if (rule.BYDAY || rule.BYMONTHDAY || rule.FREQ === 'DAILY') return rule;
  if (rule.FREQ === 'WEEKLY') return { ...rule, BYDAY: weekdays[weekdayOf(date)] ?? '' };
  const month = rule.FREQ === 'YEARLY' && { BYMONTH: String(Number(date.slice(5, 7))) };
  return { ...month, ...rule, BYMONTHDAY: String(Number(date.slice(8))) };
}

function nearest(date: string, among: string[]): string | undefined {
  const distances = among.map((day) => Math.abs(daysBetween(date, day)));
  return among[distances.indexOf(Math.min(...distances))];
}

/**
 * Where a date goes when its rule changes: to the new rule's nearest day in the same week, month
 * or year, and failing that to its next one. It does not move to before `earliest`.
 */
export function firstDateUnder(
  repeat: string,
  { date, repeat: old }: { date: string; repeat: string },
  earliest: string,
): string {
  const rule = dayParts(repeat, date);
  const sorted = (parts: Rule) => String(Object.entries(parts).sort());
  // A series' first date need not be one that its rule gives.
  if (sorted(rule) === sorted(dayParts(old, date))) return date;

  const { startOf, numberOf, days } = periodOf(repeat);
  const eve = addDays(startOf(date), -1);
  const fromEve = { repeat: joinRule(rule), start: eve, timeZone: 'UTC' };
  const inPeriod = datesOf(fromEve, { after: eve, through: addDays(eve, days) }).filter(
    (day) => numberOf(day) === numberOf(date) && (day >= earliest || day === date),
  );
  const [, start = date] = [date, earliest && addDays(earliest, -1)].sort();
  const first =
    nearest(date, inPeriod) ??
    datesOf({ ...fromEve, start, repeat: joinRule({ ...rule, COUNT: '2' }) })[1];
  if (!first) throw invalidField('repeat', 'rule_never');
  return first;
}

/** As many of `days` as there are `others`: for each of those the nearest that is left. */
function closestTo(others: string[], days: string[]): string[] {
  if (days.length <= others.length) return days;
  const left = new Set(days);
  for (const other of others) left.delete(nearest(other, [...left]) ?? '');
  return days.filter((day) => !left.has(day));
}

/**
 * For each old day, the new day that takes it over, or null. The first goes to the first. A day
 * that both lists have stays, and the others move within their week, month or year. Where a rule
 * counts its dates, the rest then move in order, so that none is dropped while another is added.
 */
export function pairDays(
  old: string[],
  fresh: string[],
  { period, counted }: { period: Period; counted: boolean },
): (string | null)[] {
  const [oldFirst = '', freshFirst = ''] = [old[0], fresh[0]];
  const free = new Set(fresh);
  const paired = old.map((day, n) => {
    const kept = n === 0 ? freshFirst : day;
    return free.delete(kept) ? kept : null;
  });

  function pairWithin(isOld: (day: string) => boolean, isFresh: (day: string) => boolean) {
    const [waiting, offered] = [old.filter((day, n) => !paired[n] && isOld(day)), [...free]];
    const places = closestTo(waiting, offered.filter(isFresh));
    closestTo(places, waiting).forEach((day, n) => {
      const position = old.findIndex((each, at) => each === day && !paired[at]);
      paired[position] = places[n] ?? null;
      free.delete(places[n] ?? '');
    });
  }

  const shift = period.numberOf(freshFirst) - period.numberOf(oldFirst);
  const numbers = new Map([...old, ...fresh].map((day) => [day, period.numberOf(day)]));
  for (const number of new Set(old.filter((_, n) => !paired[n]).map(period.numberOf)))
    pairWithin(
      (day) => numbers.get(day) === number,
      (day) => numbers.get(day) === number + shift,
    );
  if (!counted) return paired;

  const rest = [...free];
  const places = paired.map((day) => day ?? rest.shift() ?? null);
  // The dates that move keep their order among themselves.
  const moves = (day: string | null, n: number) => day !== null && day !== old[n];
  const inOrder = places.filter(moves).sort();
  return places.map((day, n) => (moves(day, n) ? (inOrder.shift() ?? null) : day));
}
