import type { Engine } from '@/lib/platform/db/engine';
import { batchesById } from '@/lib/platform/db/paging';
import { saysOnline } from '@/lib/platform/text/place';
import { spanOf } from '@/lib/platform/time/span';

interface StoredEvent {
  _id: string;
  start: string;
  end: string | null;
  startDate: string;
  endDate: string;
  location: string | null;
  onlineUrl: string | null;
}

function modesOf({ location, onlineUrl }: StoredEvent): string[] {
  if (saysOnline(location)) return ['online'];
  return [...(onlineUrl ? ['online'] : []), ...(location || !onlineUrl ? ['in-person'] : [])];
}

/** Gives stored events what the lists by length and by kind go by. */
export async function indexEvents(engine: Engine): Promise<void> {
  const events = engine.collection<StoredEvent>('events');
  for await (const batch of batchesById(events, {})) {
    await events.bulkWrite(
      batch.map((event) => {
        const $set = { span: spanOf(event), modes: modesOf(event) };
        return { updateOne: { filter: { _id: event._id }, update: { $set } } };
      }),
    );
  }
}
