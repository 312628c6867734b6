import { eventTag } from '@/lib/features/events/cache-tags';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { expirePages } from '@/lib/platform/page-cache/changes';
import { entries, sources, type Entry, type Source } from './schema';

/** How an event names its source. */
export const creditOf = ({ _id: id, name, link: url }: Source) => ({ id, name, url });

export async function credit({ _id, slug }: EventDocument, source: Source): Promise<void> {
  await events.updateOne({ _id }, { $set: { source: creditOf(source) } });
  await expirePages(eventTag(slug));
}

/** Whether another feed still lists the entry's event. If so, the event names that one from now on. */
export async function handOver({ eventId, sourceId }: Entry): Promise<boolean> {
  const other = await entries.findOne({ eventId, sourceId: { $ne: sourceId }, gone: false });
  const heir = other && (await sources.findOne({ _id: other.sourceId }));
  const event = heir && (await events.findOne({ _id: eventId }));
  if (heir && event?.source?.id === sourceId) await credit(event, heir);
  return heir !== null;
}
