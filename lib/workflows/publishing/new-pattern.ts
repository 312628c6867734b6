import { inputOf } from '@/lib/features/events/schema';
import { dayOf, regularDay, ruleOf, type SeriesDate } from '@/lib/features/series/occurrence';
import { MAX_DATES } from '@/lib/features/series/limits';
import { earlierDates } from '@/lib/features/series/queries';
import { newId } from '@/lib/platform/db/ids';
import { Refusal } from '@/lib/platform/http/refusal';
import { planDate, type DateEdit } from './date-edit';
import type { Following } from './following';
import { planPattern, type PatternPlan, type Run } from './plan-pattern';
import { hasBeenPublic } from './slugs';

export interface NewPattern extends Omit<PatternPlan, 'places'> {
  patternId: string;
  /** The `patternId` of the stored series, on which the plan rests. */
  replaces?: string;
}

function templateOf({ event, stored }: Run, edit: Following, first: string) {
  const template = edit.templateFrom(stored?.template.input ?? inputOf(event), first);
  // A series that was cancelled from a later date on goes on if it is extended from this one.
  const status = template.status === 'cancelled' ? edit.edited.status : template.status;
  if (status === 'cancelled') throw new Refusal(409, 'series_cancelled');
  return { ...template, status };
}

/**
 * Dates are in the order of `series.date`, which is behind or ahead of their days once a series has
 * been moved. Earlier dates that would now sort after the first are given their days instead.
 */
async function keepInOrder({ event, stored }: Run, first: string, patternId: string) {
  const edits: DateEdit[] = [];
  if (first > event.series.date) return edits;
  const [previous] = await earlierDates(event, 1);
  if (!previous || previous.series.date < first) return edits;
  for (const date of await earlierDates(event, MAX_DATES)) {
    const day = regularDay(date, stored);
    const place = { date: day, day, repeat: ruleOf(date.series), patternId };
    if (date.series.date !== day) edits.push(await planDate(date, {}, place));
  }
  return edits;
}

/** An edit that gives a date and those that follow a new rule. They are edited in place. */
export async function planNewPattern(run: Run, edit: Following, rule: string) {
  const { event, stored } = run;
  const { places, ...plan } = await planPattern(run, edit.edited, rule);
  const { repeat } = plan.repetition;
  const template = templateOf(run, edit, dayOf(plan.repetition));
  const patternId = newId();

  function planFor(date: SeriesDate, day: string | null) {
    if (day === null) {
      // A cancelled event has a public page, which a draft must not get in this way.
      const isOff = (hasBeenPublic(date) || date.review) && date.status !== 'cancelled';
      const changes = isOff ? { status: 'cancelled', cancelReason: edit.cancelReason } : {};
      return planDate(date, changes, { patternId, dropped: true, day: regularDay(date, stored) });
    }
    // A date that was moved by itself stays where it is, as long as its regular day does.
    const ownDay = date === event ? dayOf(edit.edited) : date.startDate;
    const changes = edit.changesFor(date, day === regularDay(date, stored) ? ownDay : day);
    const { dropped, cancelledAlone } = date.series;
    const revived = dropped && !cancelledAlone && { status: template.status };
    const place = { date: day, day, repeat, movedRepeat: repeat, patternId, dropped: false };
    return planDate(date, { ...changes, ...revived }, place);
  }

  const first = places.get(event) ?? dayOf(plan.repetition);
  const edits: [DateEdit, ...DateEdit[]] = [await planFor(event, first)];
  for (const [date, day] of places) if (date !== event) edits.push(await planFor(date, day));
  edits.push(...(await keepInOrder(run, first, patternId)));
  return { edits, template, pattern: { ...plan, patternId, replaces: stored?.patternId } };
}
