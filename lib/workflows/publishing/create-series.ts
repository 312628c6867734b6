import { findAccount } from '@/lib/features/accounts/queries';
import { blurOf } from '@/lib/features/covers/queries';
import { newId } from '@/lib/platform/db/ids';
import { createEvent } from '@/lib/workflows/publishing/create-event';
import { refuseImpossibleWindow } from '@/lib/features/events/registration-window';
import { scheduleOf } from '@/lib/features/events/schedule';
import type { EventDocument, EventInput } from '@/lib/features/events/schema';
import { invalidField } from '@/lib/platform/http/refusal';
import { addDays, DAY, MINUTE, todayInUtc } from '@/lib/platform/time/clock-time';
import { movedBy, ruleMovedBy } from '@/lib/features/series/occurrence';
import { datesOf, isOpenEnded, partsOf, type Repetition } from '@/lib/features/series/rule';
import { series, type Series } from '@/lib/features/series/schema';
import { unlessDuplicate } from '@/lib/platform/db/errors';

/** How far ahead an open-ended series has its dates. */
const daysAhead: Record<string, number> = { DAILY: 60, WEEKLY: 180, MONTHLY: 370, YEARLY: 1100 };

/** The dates that should exist by now, beyond those up to `after`. */
export function dueDates(repetition: Repetition, after = ''): string[] {
  if (!isOpenEnded(repetition.repeat)) return datesOf(repetition).filter((date) => date > after);
  const { FREQ = '', INTERVAL = 1 } = partsOf(repetition.repeat);
  const [, from = ''] = [todayInUtc(), repetition.start.slice(0, 10)].sort();
  return datesOf(repetition, {
    after,
    through: addDays(from, (daysAhead[FREQ] ?? 0) * Number(INTERVAL)),
  });
}

/** A date's id follows from its series, so making it twice, as after a crash, makes it once. */
async function makeDates(plan: Series, dates: string[]): Promise<EventDocument[]> {
  const { _id, ownerId, team, template, repeat } = plan;
  const movedRepeat = ruleMovedBy(repeat, template.date, template.input.start.slice(0, 10));
  const made = [];
  for (const date of dates) {
    const origin = {
      _id: _id + date.replaceAll('-', ''),
      ownerId,
      team,
      series: { id: _id, date, repeat, ...(movedRepeat !== repeat && { movedRepeat }) },
    };
    made.push(await createEvent(movedBy(template.input, template.date, date), origin));
  }
  await series.updateOne(
    { _id, extendAt: { $ne: null } },
    {
      $set: {
        madeThrough: dates.at(-1) ?? plan.madeThrough,
        extendAt: isOpenEnded(repeat) ? new Date(Date.now() + DAY) : null,
      },
    },
  );
  return made;
}

/** Each date is an event of its own, with its own page, seats and attendees. */
export async function createSeries(
  input: EventInput,
  repeat: string,
  ownerId: string,
  _id = newId(),
): Promise<EventDocument[]> {
  const { start, timeZone } = input;
  const schedule = scheduleOf(input);
  refuseImpossibleWindow({ ...input, ...schedule });
  const dates = dueDates({ repeat, start, timeZone });
  if (dates.length === 1 && isOpenEnded(repeat)) throw invalidField('repeat', 'rule_never');

  // Refuses an unknown cover before anything is stored.
  await blurOf(input);

  // Should this process die, the job takes over at `extendAt`.
  const extendAt = new Date(Date.now() + 2 * MINUTE);
  const plan = {
    _id,
    ownerId,
    team: [],
    repeat,
    start,
    timeZone,
    template: { input, date: schedule.startDate },
    madeThrough: '',
    extendAt,
  };
  await unlessDuplicate(series.insertOne(plan));
  return makeDates(plan, dates);
}

/** A series that was cancelled from some date on rests until that is taken back. */
export const nextSeriesToExtend = () =>
  series.findOne({
    extendAt: { $gt: new Date(0), $lte: new Date() },
    'template.input.status': { $ne: 'cancelled' },
  });

export async function extendSeries(): Promise<void> {
  for (let plan; (plan = await nextSeriesToExtend());) {
    // Put off first, so that a series which fails cannot hold up the others.
    await series.updateOne(
      { _id: plan._id, extendAt: plan.extendAt },
      { $set: { extendAt: new Date(Date.now() + 10 * MINUTE) } },
    );
    if ((await findAccount(plan.ownerId))?.suspended) continue;
    await makeDates(plan, dueDates(plan, plan.madeThrough));
  }
}
