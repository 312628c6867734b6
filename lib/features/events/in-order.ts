import type { Filter } from 'mongodb';
import { events, WITHOUT_WORDS, type EventDocument } from './schema';

/** Every match between two values of `order`, soonest first. It holds one batch at a time. */
export async function* eventsInOrder(
  filter: Filter<EventDocument>,
  { after = '', before }: { after?: string; before?: string } = {},
): AsyncGenerator<EventDocument> {
  for (let floor: string | undefined = after; floor !== undefined;) {
    const order: Filter<EventDocument>['order'] = { $gt: floor, ...(before && { $lt: before }) };
    const batch: EventDocument[] = await events
      .find({ ...filter, order }, { sort: { order: 1 }, limit: 200, projection: WITHOUT_WORDS })
      .toArray();
    yield* batch;
    floor = batch.at(-1)?.order;
  }
}
