import { orderAt } from '@/lib/features/events/lookup';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { batchesById } from '@/lib/platform/db/paging';
import { matchEvents, type Match } from '@/lib/workflows/import/match';
import { giveWay } from '@/lib/workflows/import/pace';
import type { Reading } from '@/lib/workflows/import/reading';
import { datedEntry, datedEvent, datedOf, looksTheSame, titleAndDay } from './likeness';
import { entries, type Entry, type Source } from './schema';

export interface Pair {
  match: Match;
  /** Unset for what is new in the feed. */
  entry?: Entry;
}

/** The most that one entry is compared with, which bounds the work on a feed of namesakes. */
const MAX_RIVALS = 200;

/** Some feeds have no ids, or new ones each time. Their entries are known by title and day. */
async function pairByLooks(unpaired: Pair[], unlisted: Set<Entry>): Promise<void> {
  const days = new Map<string, { pairs: Pair[]; known: Entry[] }>();
  const dayOf = (key: string) => days.get(key) ?? days.set(key, { pairs: [], known: [] }).get(key);
  for (const pair of unpaired) dayOf(titleAndDay(pair.match.fields))?.pairs.push(pair);
  for (const entry of unlisted) {
    const dated = datedEntry(entry);
    if (dated) days.get(titleAndDay(dated))?.known.push(entry);
  }

  for (const { pairs, known } of days.values()) {
    const left = () => known.slice(0, MAX_RIVALS).filter((entry) => unlisted.has(entry));
    const take = (pair: Pair, entry?: Entry) => entry && unlisted.delete((pair.entry = entry));
    for (const pair of pairs) {
      await giveWay();
      const isTwin = (entry: Entry) => {
        const dated = entry.startsAt === pair.match.startsAt && datedEntry(entry);
        return dated && looksTheSame(dated, datedOf(pair.match));
      };
      take(pair, left().find(isTwin));
    }
    const [only, rival] = pairs.filter(({ entry }) => !entry);
    if (only && !rival && left().length === 1) take(only, left()[0]);
  }
}

/** The importer compares clock times, and so misses an event that is kept in another zone. */
async function findByInstant(unfound: Match[], ownerId: string): Promise<void> {
  let simultaneous: EventDocument[] = [];
  for (const [position, match] of unfound.entries()) {
    await giveWay();
    if (match.startsAt !== unfound[position - 1]?.startsAt) {
      const [$gte, $lt] = [0, 1000].map((ms) => orderAt(new Date(match.startsAt + ms)));
      simultaneous = await events
        .find({ ownerId, order: { $gte, $lt } }, { limit: MAX_RIVALS })
        .toArray();
    }
    match.eventId = simultaneous.find((event) =>
      looksTheSame(datedEvent(event), datedOf(match)),
    )?._id;
  }
}

/** Pairs what the feed lists now with what it listed before. The rest of that is `unlisted`. */
export async function pairEntries(source: Source, reading: Reading) {
  const known = new Map<string, Entry>();
  for await (const batch of batchesById(entries, { sourceId: source._id }))
    for (const entry of batch) known.set(entry.key, entry);

  const unlisted = new Set(known.values());
  const pairs = (await matchEvents(reading, source.ownerId)).map((match): Pair => {
    const entry = known.get(match.linkId);
    if (entry) unlisted.delete(entry);
    return { match, entry };
  });
  await pairByLooks(
    pairs.filter(({ entry }) => !entry),
    unlisted,
  );
  const unfound = pairs.flatMap(({ match, entry }) => (entry || match.eventId ? [] : match));
  await findByInstant(unfound, source.ownerId);
  return { pairs, unlisted: [...unlisted] };
}
