import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { dayAt, dayFinder, firstWeekOf, numbersIn, weekOf, yearOfWeek } from './rule-days';
import type { Rule } from './rule-parts';

// The libraries for this cannot be told where to stop looking, and take seconds over a rule that
// never yields a date. Times here are what a clock shows, as the milliseconds it would be in UTC.

const { abs, ceil, floor } = Math;

/** The years, months, weeks, days, hours or minutes that a rule steps through, by number. */
interface Periods {
  numberAt(time: number): number;
  startOf(period: number): number;
}

/** Moving on to a period takes about as long as testing this many days. */
const PERIOD_STEPS = 25;

const lengths: Record<string, number> = { WEEKLY: 7 * DAY, HOURLY: HOUR, MINUTELY: MINUTE };

function periodsOf(rule: Rule): Periods {
  if (rule.FREQ === 'YEARLY' && rule.BYWEEKNO) {
    return {
      numberAt: (time) => yearOfWeek(floor(time / DAY), rule),
      startOf: (year) => firstWeekOf(year, rule) * DAY,
    };
  }
  if (rule.FREQ === 'YEARLY' || rule.FREQ === 'MONTHLY') {
    const months = rule.FREQ === 'YEARLY' ? 12 : 1;
    const monthAt = (date: Date) => date.getUTCFullYear() * 12 + date.getUTCMonth();
    return {
      numberAt: (time) => floor(monthAt(new Date(time)) / months),
      startOf: (period) => dayAt(0, period * months) * DAY,
    };
  }
  const length = lengths[rule.FREQ ?? ''] ?? DAY;
  const origin = weekOf(0, rule) * DAY;
  return {
    numberAt: (time) => floor((time - origin) / length),
    startOf: (period) => origin + period * length,
  };
}

const ascending = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);

/** The times within a day, or within the hour or minute of a rule that steps by those. */
function timesOf({ FREQ, BYHOUR, BYMINUTE, BYSECOND }: Rule, start: Date): number[] {
  const listed = (list: string | undefined, own: number) => ascending(numbersIn(list ?? `${own}`));
  const hours =
    FREQ === 'HOURLY' || FREQ === 'MINUTELY' ? [0] : listed(BYHOUR, start.getUTCHours());
  const minutes = FREQ === 'MINUTELY' ? [0] : listed(BYMINUTE, start.getUTCMinutes());
  const second = Number(BYSECOND ?? start.getUTCSeconds()) * 1000;
  return hours.flatMap((hour) => minutes.map((minute) => hour * HOUR + minute * MINUTE + second));
}

/** Gives a function that lists what the times in a period count from: its days, or its own start. */
function baseFinder(rule: Rule, start: number, spend: (steps: number) => void) {
  const daysIn = dayFinder(rule, floor(start / DAY), spend);
  const hours = rule.BYHOUR && numbersIn(rule.BYHOUR);
  const minutes = rule.FREQ === 'MINUTELY' && rule.BYMINUTE && numbersIn(rule.BYMINUTE);

  /** `next` is the earliest time at which a later period can hold anything. */
  return (begins: number, ends: number): { bases: number[]; next: number } => {
    const day = floor(begins / DAY);
    const days = daysIn([day, ceil(ends / DAY)]);
    if (ends - begins >= DAY) return { bases: days.map((each) => each * DAY), next: ends };
    if (days.length === 0) return { bases: [], next: (day + 1) * DAY };
    const hour = floor((begins - day * DAY) / HOUR);
    if (hours && !hours.has(hour)) return { bases: [], next: day * DAY + (hour + 1) * HOUR };
    const fits = !minutes || minutes.has(((begins - day * DAY) % HOUR) / MINUTE);
    return { bases: fits ? [begins] : [], next: ends };
  };
}

/**
 * What a Gregorian rule of at most one step a minute yields from `from` to `to`, inclusive and in
 * order. UNTIL is the caller's job. `spend` hears of every step, and may throw to end the search.
 */
export function* startsOf(
  rule: Rule,
  start: number,
  [from, to]: [number, number],
  spend: (steps: number) => void = () => {},
): Generator<number> {
  const { numberAt, startOf } = periodsOf(rule);
  const basesIn = baseFinder(rule, start, spend);
  const times = timesOf(rule, new Date(start));
  const positions = rule.BYSETPOS ? [...numbersIn(rule.BYSETPOS)] : null;
  const [first, last, interval] = [numberAt(start), numberAt(to), Number(rule.INTERVAL ?? 1)];
  const dueFrom = (time: number) => first + ceil((numberAt(time) - first) / interval) * interval;
  let left = Number(rule.COUNT ?? Infinity);
  spend(times.length);

  // Only a rule that counts its dates needs those before `from`.
  for (let period = rule.COUNT || from < start ? first : dueFrom(from); period <= last;) {
    const { bases, next } = basesIn(startOf(period), startOf(period + 1));
    const size = bases.length * times.length;
    const chosen = positions && size > 0 ? chosenOf(positions, size) : null;
    spend(PERIOD_STEPS + (chosen && positions ? positions.length : 0));

    for (let n = 0; n < (chosen?.length ?? size); n++) {
      const place = chosen?.[n] ?? n;
      const time = (bases[floor(place / times.length)] ?? 0) + (times[place % times.length] ?? 0);
      spend(1);
      if (time > to) return;
      if (time < start) continue;
      if (time >= from) yield time;
      if (--left === 0) return;
    }
    period = dueFrom(next);
  }
}

/** The places, from 0, that BYSETPOS picks among so many. */
function chosenOf(positions: number[], size: number): number[] {
  const within = positions.filter((position) => abs(position) <= size);
  return ascending(
    new Set(within.map((position) => (position > 0 ? position - 1 : size + position))),
  );
}
