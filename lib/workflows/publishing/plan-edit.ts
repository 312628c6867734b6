import { joinRule } from '@/lib/features/calendar/rule-parts';
import type { EventDocument, EventInput } from '@/lib/features/events/schema';
import { ruleMovedBy } from '@/lib/features/series/moved-rule';
import {
  dayOf,
  isSeriesDate,
  regularDay,
  ruleOf,
  type SeriesDate,
} from '@/lib/features/series/occurrence';
import { followingDates } from '@/lib/features/series/queries';
import { parseRepeat } from '@/lib/features/series/rule';
import { series, seriesOptions, type Scope } from '@/lib/features/series/schema';
import { parse } from '@/lib/platform/http/parse';
import { invalidField } from '@/lib/platform/http/refusal';
import { addDays, daysBetween } from '@/lib/platform/time/clock-time';
import { checkEdit, type Changes } from './check-edit';
import { planDate, type DateEdit } from './date-edit';
import { planFollowing, type Following } from './following';
import { planNewPattern, type NewPattern } from './new-pattern';
import { deletedDays, type Run } from './plan-pattern';

/** Everything that an edit will write, checked beforehand. The preview shows the same plan. */
export interface EditPlan {
  /** The event's own comes first. */
  edits: [DateEdit, ...DateEdit[]];
  /** What the series makes further dates from afterwards. */
  template?: EventInput;
  pattern?: NewPattern;
  /** The fields in which this date differs from the rest of its series. */
  differences?: Following['differences'];
}

/** Scripts send back the rule that they have read, which must change nothing. */
export function asksForPattern({ series: place }: EventDocument, changes: Changes): boolean {
  const { repeat } = changes;
  if (!place || !repeat) return false;
  const isSentBack = repeat === ruleOf(place) || (repeat === place.repeat && 'start' in changes);
  return !isSentBack || 'cancelDropped' in changes;
}

/** Months differ in length, so dates that a rule takes from them cannot all move by the same days. */
function ruleForNewDay(run: Run, day: string): string | null {
  const { event, later, stored } = run;
  const dates = [event, ...later.filter(({ series }) => !series.dropped)];
  // A day after the first Tuesday is not always the first Wednesday.
  if (dates.some(({ series }) => /MONTHLY|YEARLY/i.test(series.repeat)))
    throw invalidField('start', 'series_day_fixed');
  if (!/BYMONTH/i.test(event.series.repeat)) return null;
  const rule = parseRepeat(ruleMovedBy(ruleOf(event.series), regularDay(event, stored), day));
  if (rule.COUNT) rule.COUNT = String(dates.length + deletedDays(run).length);
  return joinRule(rule);
}

/** An edit that keeps the pattern, though perhaps on another day of the week. */
async function planSamePattern(run: Run, edit: Following): Promise<EditPlan> {
  const { event, later, stored } = run;
  const newDay = dayOf(edit.edited);
  const isMoved = edit.movesDay;

  // A new day is counted from the rule's dates. A new time of day leaves each date where it is.
  function dayFor(own: { date: string; patternId?: string }, regular: string): string {
    return own.patternId === event.series.patternId
      ? addDays(own.date, daysBetween(event.series.date, newDay))
      : addDays(regular, daysBetween(regularDay(event, stored), newDay));
  }
  function plan(date: SeriesDate) {
    const day = isMoved ? dayFor(date.series, regularDay(date, stored)) : date.startDate;
    const movedRepeat = ruleMovedBy(date.series.repeat, date.series.date, day);
    return planDate(date, edit.changesFor(date, day), isMoved ? { day, movedRepeat } : {});
  }

  const edits: EditPlan['edits'] = [await plan(event)];
  for (const date of later) if (!date.series.dropped) edits.push(await plan(date));
  if (!stored) return { edits };
  const { input, date } = stored.template;
  const day = isMoved ? dayFor({ date, patternId: stored.patternId }, dayOf(input)) : dayOf(input);
  return { edits, template: edit.templateFrom(input, day) };
}

/** Writes nothing. If one date refuses the edit, so does the plan, and no date is changed. */
export async function planEdit(
  event: EventDocument,
  body: Changes,
  scope: Scope,
): Promise<EditPlan> {
  if (scope === 'this' || !isSeriesDate(event)) return { edits: [await planDate(event, body)] };

  const options = parse(seriesOptions, { ...body, repeat: body.repeat || null });
  const changes = { ...body, repeat: null };
  const edited = await checkEdit(event, changes);
  const stored = await series.findOne({ _id: event.series.id });
  const run = { event, later: await followingDates(event), stored };
  const edit = planFollowing(run, changes, edited, options.applyDifferences);

  const isMoved = dayOf(edited) !== event.startDate;
  const repeat = asksForPattern(event, body)
    ? options.repeat
    : isMoved && ruleForNewDay(run, dayOf(edited));
  const plan = await (repeat ? planNewPattern(run, edit, repeat) : planSamePattern(run, edit));
  return { ...plan, differences: edit.differences };
}
