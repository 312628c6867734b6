import { events } from '@/lib/features/events/schema';
import { series } from '@/lib/features/series/schema';
import { DAY } from '@/lib/platform/time/clock-time';
import { uploads } from '@/lib/features/covers/schema';
import { dropResizedCovers } from '@/lib/features/covers/take-down';

/** Deletes the images that no event or series uses. */
export async function sweepUploads(): Promise<void> {
  let deleted = 0;
  for (let upload; (upload = await uploads.findOne({ checkAt: { $lte: new Date() } }));) {
    const { _id } = upload;
    const isUsed =
      (await events.findOne({ 'cover.id': _id })) ??
      (await series.findOne({ 'template.input.cover.id': _id }));
    if (isUsed)
      await uploads.updateOne({ _id }, { $set: { checkAt: new Date(Date.now() + 7 * DAY) } });
    else deleted += (await uploads.deleteOne({ _id })).deletedCount;
  }
  if (deleted > 0) await dropResizedCovers();
}
