import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Document } from 'mongodb';
import type { Collection, FindOptions, Stored } from '@/lib/platform/db/engine';
import type { Connection } from './connection';
import { projected, updated, withoutUndefined } from './documents';
import { checkFilter, checkUpdate, isPlainObject } from './operators';
import type { Table } from './table';

function checked(filter: Document): Document {
  checkFilter(filter);
  return withoutUndefined(filter);
}

/** What an upsert starts from: the filter's plain values and `$setOnInsert`. */
function seed(filter: Document, onInsert: Document = {}): Document {
  const values = Object.entries(filter).filter(
    ([key, value]) => key[0] !== '$' && !isPlainObject(value),
  );
  const { _id, ...fields } = { ...Object.fromEntries(values), ...onInsert };
  if (typeof _id !== 'string') throw new Error('An upsert must give the document its _id');
  if (Object.keys(fields).some((key) => key.includes('.')))
    throw new Error('An upsert cannot start from a dotted path');
  return { _id, ...fields };
}

export function embeddedCollection(sql: Connection, table: Table): Collection<Stored> {
  const select = (filter: Document, options?: FindOptions) =>
    table.select(checked(filter), options) as Iterable<Stored>;

  function update(filter: Document, change: Document, options: FindOptions & { upsert?: boolean }) {
    checkUpdate(change);
    const { $setOnInsert, ...operators } = change;
    const matches = [...select(filter, options)];
    const inserts = matches.length === 0 && options.upsert;
    const changes = (inserts ? [null] : matches).map((before) => {
      const after = updated(before ?? seed(filter, $setOnInsert), operators) as Stored;
      if (!before || Object.keys(operators).length > 0) table.replace(before, after);
      return { before, after };
    });
    return { matchedCount: matches.length, upsertedCount: inserts ? 1 : 0, first: changes[0] };
  }

  function remove(filter: Document, options?: FindOptions) {
    const matches = [...select(filter, options)];
    for (const document of matches) table.replace(document, null);
    return { deletedCount: matches.length, first: matches[0] ?? null };
  }

  // SQLite is synchronous, so a loop of queries would block all requests unless each one yields.
  const read = <T>(work: () => T) => nextTurn().then(() => sql.read(work));
  const write = <T>(work: () => T) => sql.writeSoon(work);

  return {
    insertOne: (document) => write(() => table.replace(null, document)),
    insertMany: (documents) =>
      write(() => documents.forEach((document) => table.replace(null, document))),
    findOne: (filter, options) =>
      read(() => [...select(filter, { ...options, limit: 1 })][0] ?? null),
    find: (filter, options) => ({
      toArray: () =>
        read(() =>
          Array.from(select(filter, options), (one) => projected(one, options?.projection)),
        ),
    }),
    countDocuments: (filter) => read(() => table.count(checked(filter))),
    updateOne: (filter, change, options) =>
      write(() => update(filter, change, { ...options, limit: 1 })),
    updateMany: (filter, change) => write(() => update(filter, change, {})),
    findOneAndUpdate: (filter, change, { returnDocument, ...options }) =>
      write(() => update(filter, change, { ...options, limit: 1 }).first?.[returnDocument] ?? null),
    findOneAndDelete: (filter) => write(() => remove(filter, { limit: 1 }).first),
    deleteOne: (filter) => write(() => remove(filter, { limit: 1 })),
    deleteMany: (filter) => write(() => remove(filter)),
    bulkWrite: (operations) =>
      write(() => {
        for (const { updateOne: one } of operations) {
          update(one.filter, one.update, { upsert: one.upsert, limit: 1 });
        }
      }),
  };
}
