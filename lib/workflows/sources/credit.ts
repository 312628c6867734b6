import { eventTag } from '@/lib/features/events/cache-tags';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { writeUnedited } from './write-unedited';
import { entries, sources, type Entry, type Source } from './schema';

/** How an event names its source. */
export const creditOf = ({ _id: id, name, link: url }: Source) => ({ id, name, url });

export async function credit({ _id, slug }: EventDocument, source: Source): Promise<void> {
  await events.updateOne({ _id }, { $set: { source: creditOf(source) } });
  await expirePages(eventTag(slug));
}

/** Whether another feed still lists the entry's event in public. If so, that one takes it over. */
export async function handOver({ eventId, sourceId, said }: Entry): Promise<boolean> {
  const others = await entries
    .find({ eventId, sourceId: { $ne: sourceId }, gone: false })
    .toArray();
  const other = others.find((entry) => entry.said?.status !== 'draft');
  const heir = other && (await sources.findOne({ _id: other.sourceId }));
  if (!heir) return false;
  const event = await events.findOne({ _id: eventId });
  if (event?.source?.id === sourceId) {
    // Where the two feeds differ, the event would otherwise look edited to its heir.
    if (said && other.said) await writeUnedited({ eventId, sourceId }, said, other.said);
    await credit(event, heir);
  }
  return true;
}
