import { joinRule } from '@/lib/features/calendar/rule-parts';
import { isOver } from '@/lib/features/events/schedule';
import { events, type EventInput } from '@/lib/features/events/schema';
import { MAX_DATES } from '@/lib/features/series/limits';
import {
  dayInSeries,
  dayOf,
  regularDay,
  ruleOf,
  type SeriesDate,
} from '@/lib/features/series/occurrence';
import { firstDateUnder, pairDays, periodOf } from '@/lib/features/series/pattern';
import { earlierDates } from '@/lib/features/series/queries';
import { datesOf, isOpenEnded, parseRepeat, type Repetition } from '@/lib/features/series/rule';
import type { Series } from '@/lib/features/series/schema';
import { invalidField } from '@/lib/platform/http/refusal';
import { addDays, dateAt, daysBetween } from '@/lib/platform/time/clock-time';
import { dueDates } from './make-dates';

/** A date, those that follow it, and their series, which is gone if its end was deleted. */
export interface Run {
  event: SeriesDate;
  later: SeriesDate[];
  stored: Series | null;
}

/** The days after this date on which the series would have one, had that not been deleted. */
export function deletedDays({ event, later, stored }: Run): string[] {
  const after = event.series.date;
  if (!stored || stored.madeThrough <= after) return [];
  const taken = new Set([event, ...later].map((date) => regularDay(date, stored)));
  return datesOf(stored, { after, through: stored.madeThrough })
    .map((date) => dayInSeries(stored, date))
    .filter((day) => !taken.has(day));
}

/** The day on which the new pattern begins: the one that the edit names, or else the rule's. */
async function firstDay({ event, stored }: Run, edited: EventInput, repeat: string, today: string) {
  const [previous] = await earlierDates(event, 1);
  const afterPrevious = previous ? addDays(regularDay(previous, stored), 1) : '';
  if (dayOf(edited) !== event.startDate) {
    if (dayOf(edited) < afterPrevious) throw invalidField('start', 'before_previous_date');
    return dayOf(edited);
  }
  const [, earliest = ''] = [afterPrevious, isOver(event) ? '' : today].sort();
  const present = { date: regularDay(event, stored), repeat: ruleOf(event.series) };
  return firstDateUnder(repeat, present, earliest);
}

/** The new rule's days: those that are due, and without an end, all that old dates could move to. */
function offeredDays(repetition: Repetition, reach: string) {
  const due = dueDates(repetition);
  const lastDue = due.at(-1) ?? '';
  if (!isOpenEnded(repetition.repeat)) return { days: due, lastDue };
  if (due.length === 1) throw invalidField('repeat', 'rule_never');
  return { days: [...due, ...datesOf(repetition, { after: lastDue, through: reach })], lastDue };
}

/** One pattern is bounded by its rule, and this bounds a series that is extended again and again. */
async function refuseTooManyDates({ event }: Run, today: string, count: number): Promise<void> {
  const { id, date } = event.series;
  const before = { 'series.id': id, 'series.date': { $gte: today, $lt: date } };
  if ((await events.countDocuments(before)) + count > MAX_DATES)
    throw invalidField('repeat', 'too_many_dates', { max: MAX_DATES });
}

/** Where each date goes under a new rule. The past is left as it is, and nothing is added to it. */
export async function planPattern(run: Run, edited: EventInput, rule: string) {
  const { event, later, stored } = run;
  const { timeZone } = edited;
  const repeat = joinRule(parseRepeat(rule));
  const today = dateAt(new Date(), timeZone);
  const first = await firstDay(run, edited, repeat, today);
  const repetition = { repeat, start: first + edited.start.slice(10), timeZone };

  // If the edit itself moves this date, the others are expected to move as far.
  const isMoved = dayOf(edited) !== event.startDate;
  const shift = isMoved ? daysBetween(regularDay(event, stored), first) : 0;
  const dates = [event, ...later.filter(({ series }) => !series.dropped)];
  const expected = dates.map((date) => addDays(regularDay(date, stored), shift));
  const period = periodOf(repeat, ruleOf(event.series));
  const reach = addDays(expected.at(-1) ?? first, 2 * period.days);
  const { days, lastDue } = offeredDays(repetition, reach);
  await refuseTooManyDates(run, today, days.filter((day) => day <= lastDue).length);

  const deleted = new Set(deletedDays(run).map((day) => addDays(day, shift)));
  const offered = days.filter((day) => day === first || !deleted.has(day));
  const paired = pairDays(expected, offered, { period, counted: repeat.includes('COUNT') });
  /** For each date its day, or null if the pattern has no room for it. */
  const places = new Map<SeriesDate, string | null>();
  dates.forEach((date, n) => {
    const day = paired[n] ?? null;
    if (n === 0 && isMoved) places.set(date, first);
    else if (isOver(date)) places.set(date, regularDay(date, stored));
    else places.set(date, day && (day >= today || day === regularDay(date, stored)) ? day : null);
  });

  const taken = new Set(places.values());
  const madeThrough = [lastDue, ...paired.filter((day) => day !== null)].sort().at(-1) ?? first;
  const free = new Set(
    offered.filter((day) => day >= today && day <= madeThrough && !taken.has(day)),
  );
  // A date that an earlier pattern dropped comes back, with its attendees, if its day does.
  for (const date of later.filter(({ series }) => series.dropped))
    if (free.delete(regularDay(date, stored))) places.set(date, regularDay(date, stored));

  return {
    repetition,
    places,
    madeThrough,
    added: [...free],
    skipped: days.filter((day) => day !== first && deleted.has(day)),
  };
}
export type PatternPlan = Awaited<ReturnType<typeof planPattern>>;
