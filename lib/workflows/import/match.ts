import { eventsInOrder } from '@/lib/features/events/in-order';
import { orderAt } from '@/lib/features/events/lookup';
import { events } from '@/lib/features/events/schema';
import { hashOf } from '@/lib/platform/text/hash';
import { DAY } from '@/lib/platform/time/clock-time';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { giveWay } from './pace';
import type { Fields, ReadEvent, Reading } from './reading';

export const BATCH = 50;

export interface Match extends ReadEvent {
  linkId: string;
  /** The event that it already is on the site. */
  eventId?: string;
}

type Alike = Pick<Fields, 'title' | 'start' | 'location'>;
const exactly = ({ title, start, location }: Alike) => JSON.stringify([title, start, location]);
const roughly = ({ title, start }: Alike) =>
  JSON.stringify([title.toLowerCase(), start.slice(0, 10)]);

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** An id that several entries share identifies none of them. */
async function withLinkIds(read: ReadEvent[], ownerId: string): Promise<Match[]> {
  const byId = groupBy(read, ({ id }) => id ?? '');
  const seen = new Map<string, number>();
  const matches: Match[] = [];
  for (const event of read) {
    await giveWay();
    const id = event.id && byId.get(event.id)?.length === 1 ? event.id : null;
    const key = id ?? exactly(event.fields);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    matches.push({ ...event, id, linkId: hashOf(JSON.stringify([ownerId, key, seen.get(key)])) });
  }
  return matches;
}

async function followLinks(matches: Match[], taken: Set<string>): Promise<void> {
  for (let start = 0; start < matches.length; start += BATCH) {
    const batch = matches.slice(start, start + BATCH);
    const found = await importLinks
      .find({ _id: { $in: batch.map(({ linkId }) => linkId) } })
      .toArray();
    const alive = await events
      .find({ _id: { $in: found.map(({ eventId }) => eventId) } })
      .toArray();
    for (const match of batch) {
      const eventId = found.find(({ _id }) => _id === match.linkId)?.eventId;
      if (!eventId || taken.has(eventId) || !alive.some(({ _id }) => _id === eventId)) continue;
      taken.add((match.eventId = eventId));
    }
  }
}

/** The owner's events around the dates of the matches, which are soonest first. */
async function eventsAround(matches: Match[], ownerId: string) {
  const found: (Alike & { _id: string })[] = [];
  const [first, last] = [matches[0], matches.at(-1)];
  if (!first || !last) return found;
  const after = orderAt(new Date(first.startsAt - 2 * DAY));
  const before = orderAt(new Date(last.startsAt + 2 * DAY));
  for await (const { _id, title, start, location } of eventsInOrder({ ownerId }, { after, before }))
    found.push({ _id, title, start, location });
  return found;
}

/**
 * Finds the event that each entry already is: by the link from an earlier import, else by title,
 * start and place, else, for an entry without an id, by being the only one of its title that day.
 */
export async function matchEvents(reading: Reading, ownerId: string): Promise<Match[]> {
  const taken = new Set<string>();
  const matches = await withLinkIds(reading.events, ownerId);
  await followLinks(matches, taken);

  const unmatched = () => matches.filter(({ eventId }) => !eventId);
  const candidates = await eventsAround(unmatched(), ownerId);
  const free = () => candidates.filter(({ _id }) => !taken.has(_id));

  const twins = groupBy(free(), exactly);
  for (const match of unmatched()) {
    const twin = twins.get(exactly(match.fields))?.pop();
    if (twin) taken.add((match.eventId = twin._id));
  }

  const namesakes = groupBy(free(), roughly);
  for (const [key, [match, rival]] of groupBy(unmatched(), ({ fields }) => roughly(fields))) {
    const [only, other] = namesakes.get(key) ?? [];
    if (match && !match.id && !rival && only && !other) taken.add((match.eventId = only._id));
  }
  return matches;
}

/** Dates that an earlier import created and that have since been taken out of their series. */
export async function matchExcluded({ excluded }: Reading, ownerId: string): Promise<Match[]> {
  const matches = await withLinkIds(excluded, ownerId);
  await followLinks(matches, new Set());
  return matches
    .filter(({ eventId }) => eventId)
    .map((match) => ({ ...match, fields: { ...match.fields, status: 'cancelled' } }));
}
