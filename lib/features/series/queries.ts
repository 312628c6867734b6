import type { Filter } from 'mongodb';
import { pageFrom, pageOfPast } from '@/lib/features/events/queries';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { toPage, type Page, type PageRequest } from '@/lib/platform/db/paging';
import { isSeriesDate, type SeriesDate } from './occurrence';

/** The dates of a series that its pattern still has. */
export const inSeries = (id: string): Filter<EventDocument> => ({
  'series.id': id,
  'series.dropped': { $ne: true },
});

/** The dates of its series after this one, soonest first, with those that were dropped. */
export async function followingDates({ series: place }: EventDocument): Promise<SeriesDate[]> {
  if (!place) return [];
  const later = { 'series.id': place.id, 'series.date': { $gt: place.date } };
  return (await events.find(later, { sort: { 'series.date': 1 } }).toArray()).filter(isSeriesDate);
}

/** The dates just before this one, latest first. */
export async function earlierDates({ series: place }: SeriesDate, limit: number) {
  const earlier = { ...inSeries(place.id), 'series.date': { $lt: place.date } };
  const found = await events.find(earlier, { sort: { 'series.date': -1 }, limit }).toArray();
  return found.filter(isSeriesDate);
}

/** `pageFrom` or `pageOfPast`: a list that leads away from the present. */
type Pager = (filter: Filter<EventDocument>, page: PageRequest) => Promise<Page<EventDocument>>;

/** The first of these dates that takes place, or failing that, the first that is cancelled. */
async function findNextDate(dates: Filter<EventDocument>, pager: Pager) {
  const first = async (filter: Filter<EventDocument>) =>
    (await pager(filter, { limit: 1 })).items[0];
  return (await first({ ...dates, $and: [{ status: { $ne: 'cancelled' } }] })) ?? first(dates);
}

/** The date that lends the series its title: the next, or once it is over, the last. */
export async function findLeadingDate(dates: Filter<EventDocument>) {
  return (await findNextDate(dates, pageFrom)) ?? findNextDate(dates, pageOfPast);
}

/** A page of events in which a series is there once, as its next date. */
export async function pageWithSeriesAsOne(
  filter: Filter<EventDocument>,
  { limit, cursor }: PageRequest,
  pager: Pager,
): Promise<Page<EventDocument>> {
  const found: EventDocument[] = [];
  const nextDates = new Map<string, EventDocument | undefined>();
  // The series whose next date has been passed, here or on an earlier page.
  const passed: string[] = [];
  const isBeyond = (order: string, other: string) =>
    pager === pageFrom ? order >= other : order <= other;

  for (let from: string | null | undefined = cursor; from !== null && found.length <= limit;) {
    const open = { ...filter, 'series.id': { $nin: passed } };
    const page = await pager(open, { limit: limit + 1, cursor: from });
    for (const event of page.items) {
      const id = event.series?.id;
      if (id && !nextDates.has(id))
        nextDates.set(id, await findNextDate({ 'series.id': id }, pager));
      const next = id ? nextDates.get(id) : event;
      if (next?._id === event._id) found.push(event);
      if (id && next && isBeyond(event.order, next.order) && !passed.includes(id)) passed.push(id);
    }
    from = page.nextCursor;
  }
  return toPage(found, limit, (last) => last.order);
}
