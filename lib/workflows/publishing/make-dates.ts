import type { EventDocument } from '@/lib/features/events/schema';
import { ruleMovedBy } from '@/lib/features/series/moved-rule';
import { dayInSeries, dayOf, movedTo } from '@/lib/features/series/occurrence';
import { datesOf, isOpenEnded, parseRepeat, type Repetition } from '@/lib/features/series/rule';
import { series, type Series } from '@/lib/features/series/schema';
import { addDays, DAY, MINUTE, todayInUtc } from '@/lib/platform/time/clock-time';
import { publishingOf } from '@/lib/features/accounts/publishing';
import { findAccount } from '@/lib/features/accounts/queries';
import { createEvent } from './create-event';

/** How far ahead an open-ended series has its dates. */
const daysAhead: Record<string, number> = { DAILY: 60, WEEKLY: 180, MONTHLY: 370, YEARLY: 1100 };

/** The dates that should exist by now, beyond those up to `after`. */
export function dueDates(repetition: Repetition, after = ''): string[] {
  if (!isOpenEnded(repetition.repeat)) return datesOf(repetition).filter((date) => date > after);
  const { FREQ = '', INTERVAL = 1 } = parseRepeat(repetition.repeat);
  const [, from = ''] = [todayInUtc(), dayOf(repetition)].sort();
  return datesOf(repetition, {
    after,
    through: addDays(from, (daysAhead[FREQ] ?? 0) * Number(INTERVAL)),
  });
}

/** The `extendAt` of a series that is being written: should this process die, the job takes over. */
export const takeOverTime = () => new Date(Date.now() + 2 * MINUTE);

/** A date's id follows from its pattern, so making it twice, as after a crash, makes it once. */
export async function makeDates(plan: Series, dates: string[]): Promise<EventDocument[]> {
  const { _id, ownerId, team, template, repeat, patternId, demo = false } = plan;
  const movedRepeat = ruleMovedBy(repeat, template.date, dayOf(template.input));
  const shared = { id: _id, repeat, movedRepeat, ...(patternId && { patternId }) };
  // Refusing here would leave a change of pattern unfinished, and the series stuck.
  const owner = await findAccount(ownerId);
  const mayPublish = owner && !owner.suspended && publishingOf(owner) !== 'refused';
  const input = mayPublish ? template.input : { ...template.input, status: 'draft' as const };
  const made = [];
  for (const date of dates) {
    const day = dayInSeries(plan, date);
    const id = (patternId ?? _id) + date.replaceAll('-', '');
    const origin = { _id: id, ownerId, team, demo, series: { ...shared, date, day } };
    made.push(await createEvent(movedTo(input, day), origin));
  }
  const [, madeThrough] = [plan.madeThrough, dates.at(-1) ?? ''].sort();
  await series.updateOne(
    { _id, extendAt: { $ne: null }, patternId: patternId ?? { $exists: false } },
    {
      $set: { madeThrough, extendAt: isOpenEnded(repeat) ? new Date(Date.now() + DAY) : null },
      $unset: { unfinished: '' },
    },
  );
  return made;
}
