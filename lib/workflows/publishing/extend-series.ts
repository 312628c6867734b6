import { findAccount } from '@/lib/features/accounts/queries';
import { series } from '@/lib/features/series/schema';
import { MINUTE } from '@/lib/platform/time/clock-time';
import { serialiseSeries } from './edit-dates';
import { dueDates, makeDates } from './make-dates';

/** A series that was cancelled from some date on rests until that is taken back. */
export const nextSeriesToExtend = () =>
  series.findOne({
    extendAt: { $gt: new Date(0), $lte: new Date() },
    'template.input.status': { $ne: 'cancelled' },
  });

export async function extendSeries(): Promise<void> {
  for (let due; (due = await nextSeriesToExtend());) {
    const { _id, extendAt, ownerId } = due;
    // Put off first, so that a series which fails cannot hold up the others.
    const later = new Date(Date.now() + 10 * MINUTE);
    await series.updateOne({ _id, extendAt }, { $set: { extendAt: later } });
    if ((await findAccount(ownerId))?.suspended) continue;
    await serialiseSeries(_id, async () => {
      const plan = await series.findOne({ _id });
      if (plan) await makeDates(plan, dueDates(plan, plan.madeThrough));
    });
  }
}
