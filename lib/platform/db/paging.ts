import type { Filter } from 'mongodb';
import type { Collection, Stored } from './engine';

export interface PageRequest {
  limit: number;
  cursor?: string;
}

export interface Page<T> {
  items: T[];
  /** Null on the last page. */
  nextCursor: string | null;
}

/** Turns up to `limit + 1` documents into a page: the extra one only shows that more follow. */
export function toPage<T>(found: T[], limit: number, cursorOf: (last: T) => string): Page<T> {
  const items = found.slice(0, limit);
  const last = items.at(-1);
  return { items, nextCursor: last && found.length > limit ? cursorOf(last) : null };
}

/** A page in order of creation; `direction` -1 gives the newest first. */
export async function pageById<T extends Stored>(
  collection: Collection<T>,
  filter: Filter<T>,
  { limit, cursor }: PageRequest,
  direction: 1 | -1 = 1,
): Promise<Page<T>> {
  const beyond = cursor && { _id: { [direction === 1 ? '$gt' : '$lt']: cursor } };
  const found = await collection
    .find({ ...filter, ...beyond }, { sort: { _id: direction }, limit: limit + 1 })
    .toArray();
  return toPage(found, limit, (last) => last._id);
}

/** Every match in order of creation, a batch at a time, so that memory stays flat. */
export async function* batchesById<T extends Stored>(
  collection: Collection<T>,
  filter: Filter<T>,
  { direction = 1, size = 200 }: { direction?: 1 | -1; size?: number } = {},
): AsyncGenerator<T[]> {
  let cursor: string | undefined;
  do {
    const page = await pageById(collection, filter, { limit: size, cursor }, direction);
    if (page.items.length > 0) yield page.items;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
