import type {
  Collection as DriverCollection,
  DeleteResult,
  Filter,
  UpdateFilter,
  UpdateResult,
} from 'mongodb';

/** Every document has a string id, so that it means the same on both engines. */
export interface Stored {
  _id: string;
}

export type Order = Record<string, 1 | -1>;

export interface FindOptions {
  sort?: Order;
  limit?: number;
  /** The keys of the index to use, where a planner cannot know which is best. */
  hint?: Order;
  /** Top-level fields to leave out (0), or the only ones to read besides `_id` (1). */
  projection?: Record<string, 0> | Record<string, 1>;
}

/** The part of the MongoDB driver's `Collection` that Turnout uses, and both engines provide. */
export interface Collection<T extends Stored> {
  insertOne(document: T): Promise<unknown>;
  insertMany(documents: readonly T[]): Promise<unknown>;
  findOne(filter: Filter<T>, options?: Pick<FindOptions, 'sort'>): Promise<T | null>;
  find(filter: Filter<T>, options?: FindOptions): { toArray(): Promise<T[]> };
  countDocuments(filter: Filter<T>): Promise<number>;
  updateOne(
    filter: Filter<T>,
    update: UpdateFilter<T>,
    options?: { upsert?: boolean },
  ): Promise<Pick<UpdateResult, 'matchedCount' | 'upsertedCount'>>;
  updateMany(
    filter: Filter<T>,
    update: UpdateFilter<T>,
  ): Promise<Pick<UpdateResult, 'matchedCount'>>;
  findOneAndUpdate(
    filter: Filter<T>,
    update: UpdateFilter<T>,
    options: { returnDocument: 'before' | 'after'; upsert?: boolean; sort?: Order },
  ): Promise<T | null>;
  findOneAndDelete(filter: Filter<T>): Promise<T | null>;
  deleteOne(filter: Filter<T>): Promise<Pick<DeleteResult, 'deletedCount'>>;
  deleteMany(filter: Filter<T>): Promise<Pick<DeleteResult, 'deletedCount'>>;
  /** Several updates, in order, in one round trip, and on the embedded engine one flush to disk. */
  bulkWrite(operations: BulkUpdate<T>[]): Promise<unknown>;
}

export interface BulkUpdate<T> {
  updateOne: { filter: Filter<T>; update: UpdateFilter<T>; upsert?: boolean };
}

/** Fails to compile if `Collection` ever promises something that the driver does not do. */
export type DriverFits<T extends Collection<Stored> = DriverCollection<Stored>> = T;

export interface Index {
  /** Ascending. At most one of them may hold an array. */
  keys: string[];
  unique?: true;
  /** A TTL index: its only key is a date, and the document is deleted within two minutes of it. */
  expires?: true;
}

export interface Engine {
  kind: 'mongodb' | 'embedded';
  collection<T extends Stored>(name: string): Collection<T>;
  createIndexes(collection: string, indexes: Index[]): Promise<void>;
  /** Deletes what TTL indexes have expired. Absent on MongoDB, which does that by itself. */
  deleteExpired?(): Promise<void>;
  close(): Promise<void>;
}
