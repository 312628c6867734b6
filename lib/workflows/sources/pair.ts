import { orderAt } from '@/lib/features/events/lookup';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { batchesById } from '@/lib/platform/db/paging';
import { matchEvents, type Match } from '@/lib/workflows/import/match';
import { giveWay } from '@/lib/workflows/import/pace';
import type { Reading } from '@/lib/workflows/import/reading';
import {
  comparable,
  datedEntry,
  datedEvent,
  datedOf,
  looksTheSame,
  mayBeCounted,
  sharesTitleOrStart,
  titleAndDay,
} from './likeness';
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

/** A row without an id whose title was corrected is the only new one at its time and place. */
function pairRetitled(unpaired: Pair[], unlisted: Set<Entry>): void {
  const slots = new Map<string, { pairs: Pair[]; known: Entry[] }>();
  const slotOf = (startsAt: number, location: string | null) =>
    `${startsAt} ${comparable(location)}`;
  for (const pair of unpaired) {
    const slot = slotOf(pair.match.startsAt, pair.match.fields.location);
    if (!slots.get(slot)?.pairs.push(pair)) slots.set(slot, { pairs: [pair], known: [] });
  }
  for (const entry of unlisted) {
    if (entry.said && !entry.gone)
      slots.get(slotOf(entry.startsAt, entry.said.location))?.known.push(entry);
  }
  for (const {
    pairs: [pair, rival],
    known: [entry, other],
  } of slots.values()) {
    if (pair && !pair.match.id && entry && !rival && !other) unlisted.delete((pair.entry = entry));
  }
}

/** Pairs what the feed lists now with what it listed before. The rest of that is `unlisted`. */
export async function pairEntries(source: Source, reading: Reading) {
  const [known, unlisted] = [new Map<string, Entry>(), new Set<Entry>()];
  for await (const batch of batchesById(entries, { sourceId: source._id })) {
    for (const entry of batch) {
      unlisted.add(entry);
      // A number may have passed from an entry that is gone to another.
      if (!entry.gone || !known.has(entry.key)) known.set(entry.key, entry);
    }
  }
  const pairs = (await matchEvents(reading, source.ownerId)).map((match): Pair => ({ match }));
  const unpaired = () => pairs.filter(({ entry }) => !entry);
  const isCounted = ({ id }: Match) => Boolean(id && mayBeCounted(id));
  function pairByKey(isTrusted: (match: Match, entry: Entry) => unknown) {
    for (const pair of unpaired()) {
      const entry = known.get(pair.match.linkId);
      if (entry && isTrusted(pair.match, entry) && unlisted.delete(entry)) pair.entry = entry;
    }
  }

  // Where ids count rows, removing one renumbers the rest. So looks come before such an id.
  pairByKey((match) => !isCounted(match));
  await pairByLooks(unpaired(), unlisted);
  const isRenumbered = pairs.some(
    ({ match, entry }) => entry && isCounted(match) && entry.key !== match.linkId,
  );
  pairByKey((match, entry) => {
    const dated = datedEntry(entry);
    return !(isRenumbered || reading.table) || (dated && sharesTitleOrStart(dated, datedOf(match)));
  });
  pairRetitled(unpaired(), unlisted);

  const unfound = unpaired().flatMap(({ match }) => (match.eventId ? [] : match));
  await findByInstant(unfound, source.ownerId);
  return { pairs, unlisted: [...unlisted] };
}
