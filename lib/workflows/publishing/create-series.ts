import { unlistedIfInvited } from '@/lib/features/events/audience';
import { blurOf } from '@/lib/features/covers/queries';
import { refuseImpossibleWindow } from '@/lib/features/events/registration-window';
import { scheduleOf } from '@/lib/features/events/schedule';
import type { EventDocument, EventInput } from '@/lib/features/events/schema';
import { isOpenEnded } from '@/lib/features/series/rule';
import { series, type Series } from '@/lib/features/series/schema';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { newId } from '@/lib/platform/db/ids';
import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { invalidField } from '@/lib/platform/http/refusal';
import { dueDates, makeDates, takeOverTime } from './make-dates';
import { checkPrices } from './check-prices';

/** Each date is an event of its own, with its own page, seats and attendees. */
export async function createSeries(
  input: EventInput,
  repeat: string,
  ownerId: string,
  _id = newId(),
  marks: Pick<Series, 'demo'> = {},
): Promise<EventDocument[]> {
  const { start, timeZone } = input;
  const schedule = scheduleOf(input);
  refuseImpossibleWindow({ ...input, ...schedule });
  await checkPrices(input, ownerId);
  const dates = dueDates({ repeat, start, timeZone });
  if (dates.length === 1 && isOpenEnded(repeat)) throw invalidField('repeat', 'rule_never');

  // Refuses an unknown cover before anything is stored.
  await blurOf(input);
  await enforceRateLimit(limits.seriesDates, ownerId, dates.length);

  const plan = {
    _id,
    ownerId,
    ...marks,
    team: [],
    repeat,
    start,
    timeZone,
    template: { input: unlistedIfInvited(input), date: schedule.startDate },
    madeThrough: '',
    extendAt: takeOverTime(),
  };
  await unlessDuplicate(series.insertOne(plan));
  return makeDates(plan, dates);
}
