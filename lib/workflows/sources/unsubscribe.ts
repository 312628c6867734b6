import { events } from '@/lib/features/events/schema';
import { registrations } from '@/lib/features/registrations/schema';
import { batchesById } from '@/lib/platform/db/paging';
import { deleteEvent } from '@/lib/workflows/publishing/delete-event';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { handOver } from './credit';
import { entries, sources, type Source } from './schema';
import { withOwnersLock } from './lock';

/** The source goes last, so that an interrupted removal can be asked for again. */
export function unsubscribe({ _id: sourceId, ownerId }: Source, deleteEvents: boolean) {
  return withOwnersLock(ownerId, async () => {
    for await (const batch of batchesById(entries, { sourceId })) {
      for (const entry of batch) {
        if (await handOver(entry)) continue;
        const { eventId, key, said: fields } = entry;
        const event = await events.findOne({ _id: eventId });
        if (!event?.source) continue;
        if (deleteEvents && !(await registrations.findOne({ eventId }))) await deleteEvent(event);
        // Left as an import leaves it, so that subscribing again finds it and spares its edits.
        else if (fields && !entry.gone)
          await importLinks.updateOne(
            { _id: key },
            { $set: { ownerId, eventId, fields } },
            { upsert: true },
          );
      }
    }
    await entries.deleteMany({ sourceId });
    await sources.deleteOne({ _id: sourceId });
  });
}

/** For an account that is being deleted. Once it resolves, no feed creates another event. */
export async function forgetSources(ownerId: string): Promise<void> {
  if (!(await sources.findOne({ ownerId }))) return;
  await withOwnersLock(ownerId, async () => {
    for (const { _id } of await sources.find({ ownerId }).toArray()) {
      await entries.deleteMany({ sourceId: _id });
      await sources.deleteOne({ _id });
    }
  });
}
