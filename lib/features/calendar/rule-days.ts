import { DAY } from '@/lib/platform/time/clock-time';
import { weekdays, type Rule } from './rule-parts';

// A "day" is a number of days since 1 January 1970.

const { floor } = Math;

/** Counts in months, because `Date.UTC` would take the year 27 for 1927. */
export const dayAt = (year: number, month: number, date = 1) =>
  Date.UTC(1970, (year - 1970) * 12 + month, date) / DAY;

/** 0 for Monday. */
const weekdayOf = (day: number) => (((day + 3) % 7) + 7) % 7;

/** The first day of the week that a day is in. */
export function weekOf(day: number, { WKST = 'MO' }: Rule): number {
  return day - weekdayOf(day - weekdays.indexOf(WKST.slice(0, 2)));
}

export const numbersIn = (list: string) => new Set(list.split(',').map(Number));

/** Days from the first up to, and without, the second. */
export type Days = [first: number, end: number];

/** Whether the list counts to this place, from the front or, with a minus, from the back. */
const counts = (list: Set<number>, day: number, [first, end]: Days, unit = 1) =>
  list.has(floor((day - first) / unit) + 1) || list.has(floor((day - end) / unit));

/** A week belongs to the year that has at least four of its days. */
export const yearOfWeek = (day: number, rule: Rule) =>
  new Date((weekOf(day, rule) + 3) * DAY).getUTCFullYear();

export const firstWeekOf = (year: number, rule: Rule) => weekOf(dayAt(year, 0, 4), rule);

function weeksAround(day: number, rule: Rule): Days {
  const year = yearOfWeek(day, rule);
  return [firstWeekOf(year, rule), firstWeekOf(year + 1, rule)];
}

/** What a rule leaves open about its days, it takes from its start. */
function withDefaults(rule: Rule, start: number): Rule {
  const { FREQ, BYDAY, BYMONTHDAY, BYYEARDAY, BYWEEKNO } = rule;
  const date = new Date(start * DAY);
  const [weekday = '', monthDay] = [weekdays[weekdayOf(start)], String(date.getUTCDate())];
  if (BYDAY || BYMONTHDAY || BYYEARDAY) return rule;
  if (FREQ === 'WEEKLY' || (FREQ === 'YEARLY' && BYWEEKNO)) return { ...rule, BYDAY: weekday };
  if (FREQ === 'MONTHLY') return { ...rule, BYMONTHDAY: monthDay };
  if (FREQ !== 'YEARLY') return rule;
  return { BYMONTH: String(date.getUTCMonth() + 1), ...rule, BYMONTHDAY: monthDay };
}

/** For each weekday, which of them the list means: 1 for the first, and 0 for every one. */
function ordinalsIn(list: string, areCounted: boolean): Set<number>[] {
  const items = list.split(',');
  const ordinalOf = (item: string) => (areCounted ? Number(item.slice(0, -2)) : 0);
  return weekdays.map(
    (name) => new Set(items.filter((item) => item.endsWith(name)).map(ordinalOf)),
  );
}

function monthAround(day: number) {
  const date = new Date(day * DAY);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  const days: Days = [dayAt(year, month), dayAt(year, month + 1)];
  const daysOfYear: Days = [dayAt(year, 0), dayAt(year + 1, 0)];
  return { number: month + 1, days, daysOfYear };
}

/** Gives a function that lists, among some days, those that the rule's BY parts let through. */
export function dayFinder(written: Rule, start: number, spend: (steps: number) => void) {
  const rule = withDefaults(written, start);
  const [months, monthDays, yearDays, weeks] = ['BYMONTH', 'BYMONTHDAY', 'BYYEARDAY', 'BYWEEKNO']
    .map((name) => rule[name])
    .map((list) => (list ? numbersIn(list) : null));
  const areCounted = rule.FREQ === 'MONTHLY' || (rule.FREQ === 'YEARLY' && !weeks);
  const ordinals = rule.BYDAY ? ordinalsIn(rule.BYDAY, areCounted) : null;
  const countsInYear = rule.FREQ === 'YEARLY' && !months;
  let month = monthAround(start);

  function fits(day: number): boolean {
    const which = ordinals?.[weekdayOf(day)];
    return (
      (!which ||
        which.has(0) ||
        counts(which, day, countsInYear ? month.daysOfYear : month.days, 7)) &&
      (!monthDays || counts(monthDays, day, month.days)) &&
      (!yearDays || counts(yearDays, day, month.daysOfYear)) &&
      (!weeks || counts(weeks, day, weeksAround(day, rule), 7))
    );
  }

  return ([first, end]: Days): number[] => {
    const found = [];
    for (let day = first; day < end; day++) {
      spend(weeks ? 8 : 1);
      if (day < month.days[0] || day >= month.days[1]) {
        spend(8);
        month = monthAround(day);
      }
      if (months && !months.has(month.number)) day = month.days[1] - 1;
      else if (fits(day)) found.push(day);
    }
    return found;
  };
}
