import { eventsInOrder } from '@/lib/features/events/in-order';
import { events, WITHOUT_WORDS, type EventDocument } from '@/lib/features/events/schema';
import { isOver } from '@/lib/features/events/schedule';
import type { Announcement } from './schema';

/** More than a mail shows, since each follower's mail leaves out what they could see on joining. */
const MOST = 50;

/** One new event, or the first of several new dates of the same thing. */
export interface News {
  event: EventDocument;
  hasMoreDates: boolean;
}

export const dueOf = (ownerId: string) => ({ announcement: 'due' as const, ownerId });

/** An open-ended series, and a repeating entry of a subscribed calendar, gain dates by themselves. */
async function isOnlyAnotherDate({ ownerId, series, source, title, ...event }: EventDocument) {
  // Listed later than it was made: someone has chosen to publish this very date.
  if (event.listedAt && event.listedAt > event.createdAt) return false;
  const sibling = series ? { 'series.id': series.id } : source && { ownerId, title };
  return Boolean(sibling && (await events.findOne({ ...sibling, announcement: 'done' })));
}

/** What an organiser has listed up to a time, and is worth telling. */
export async function newsOf(ownerId: string, upTo: Date): Promise<News[]> {
  const found = new Map<string, News>();
  const due = { ...dueOf(ownerId), listed: true, demo: false, listedAt: { $lte: upTo } };
  for await (const event of eventsInOrder(due)) {
    if (isOver(event)) continue;
    const thing = event.series?.id ?? `${event.title}\n${event.location}`;
    const first = found.get(thing);
    if (first) first.hasMoreDates = true;
    else if (found.size === MOST) break;
    else if (!(await isOnlyAnotherDate(event))) found.set(thing, { event, hasMoreDates: false });
  }
  return [...found.values()];
}

/** An announcement's events as they are now, without those that have ended or left the lists. */
export async function currentNews({ news }: Announcement): Promise<News[]> {
  const ids = news.map(({ eventId }) => eventId);
  const projection = { ...WITHOUT_WORDS, description: 0 } as const;
  const found = await events.find({ _id: { $in: ids } }, { projection }).toArray();
  return news.flatMap(({ eventId, hasMoreDates }) => {
    const event = found.find(({ _id }) => _id === eventId);
    return event?.listed && !isOver(event) ? { event, hasMoreDates } : [];
  });
}
