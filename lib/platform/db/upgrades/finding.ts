import type { BulkUpdate, Collection, Engine, Stored } from '@/lib/platform/db/engine';
import { batchesById } from '@/lib/platform/db/paging';
import { saysOnline } from '@/lib/platform/text/place';
import { searchWords, textWords } from '@/lib/platform/text/words';
import { spanOf } from '@/lib/platform/time/span';

interface StoredEvent {
  _id: string;
  title: string;
  topics: string[];
  summary: string | null;
  description: string | null;
  start: string;
  end: string | null;
  startDate: string;
  endDate: string;
  location: string | null;
  onlineUrl: string | null;
}

interface Person {
  _id: string;
  name: string;
  email: string;
}

function modesOf({ location, onlineUrl }: StoredEvent): string[] {
  if (saysOnline(location)) return ['online'];
  return [...(onlineUrl ? ['online'] : []), ...(location || !onlineUrl ? ['in-person'] : [])];
}

function wordsOf({ title, topics, location, summary, description }: StoredEvent): string[] {
  const prose = description?.replace(/https?:\/\/\S+/g, '');
  return textWords([title, ...topics, location, summary, prose].join('\n'));
}

async function derive<T extends Stored>(stored: Collection<T>, fieldsOf: (one: T) => object) {
  for await (const batch of batchesById(stored, {})) {
    const updates = batch.map((one) => ({
      updateOne: { filter: { _id: one._id }, update: { $set: fieldsOf(one) } },
    }));
    await stored.bulkWrite(updates as BulkUpdate<T>[]);
  }
}

/** Derives anew what search and the lists go by. An erased registration has no name, and so no words. */
export async function indexForFinding(engine: Engine): Promise<void> {
  await derive(engine.collection<StoredEvent>('events'), (event) => ({
    span: spanOf(event),
    modes: modesOf(event),
    words: wordsOf(event),
  }));
  for (const people of ['registrations', 'accounts']) {
    await derive(engine.collection<Person>(people), ({ name, email }) => ({
      words: searchWords(`${name} ${email}`),
    }));
  }
}
