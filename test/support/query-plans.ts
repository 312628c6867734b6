import os from 'node:os';
import { MongoClient } from 'mongodb';
import { settings } from '@/lib/platform/config/settings';
import { Connection } from '@/lib/platform/db/embedded/connection';
import { Table } from '@/lib/platform/db/embedded/table';

/** What MongoDB's profiler records of each operation. */
async function profileOf(work) {
  const client = new MongoClient(settings().mongodbUri, { runtimeAdapters: { os } });
  const db = client.db();
  try {
    // The default of 1 MB would drop the oldest of a long test's operations.
    await db.createCollection('system.profile', { capped: true, size: 2 ** 26 });
    await db.command({ profile: 2 });
    await work();
    return await db
      .collection('system.profile')
      .find({ ns: { $ne: `${db.databaseName}.system.profile` } })
      .toArray();
  } finally {
    await db.command({ profile: 0 });
    await db.collection('system.profile').drop();
    await client.close();
  }
}

const scansOnMongoDb = async (work) =>
  (await profileOf(work))
    .filter(({ planSummary }) => planSummary === 'COLLSCAN')
    .map(({ ns }) => ns);

/** Asks for SQLite's plan for each statement that looks for documents. */
async function scansInSqlite(work) {
  const spy = jest.spyOn(Connection.prototype, 'statement');
  await work();
  const [connection] = spy.mock.contexts;
  const statements = new Set(spy.mock.calls.flat().filter((sql) => / i WHERE /.test(sql)));
  spy.mockRestore();
  const planOf = (sql) => connection.statement(`EXPLAIN QUERY PLAN ${sql}`).all();
  // An empty list matches nothing, and is answered without reading a row.
  return [...statements].filter(
    (sql) =>
      !sql.includes(' IN ()') && planOf(sql).some(({ detail }) => detail.startsWith('SCAN i')),
  );
}

/** The queries that read a whole collection. */
export const scansDuring = (work) =>
  settings().mongodbUri ? scansOnMongoDb(work) : scansInSqlite(work);

/** How many documents the database looks at, be they returned or not. */
export async function documentsReadDuring(work): Promise<number> {
  if (settings().mongodbUri)
    return (await profileOf(work)).reduce((sum, { docsExamined = 0 }) => sum + docsExamined, 0);

  let count = 0;
  function* counted(ids) {
    for (const id of ids) {
      count++;
      yield id;
    }
  }
  const { matching } = Table.prototype;
  const spy = jest.spyOn(Table.prototype, 'matching').mockImplementation(function (ids, filter) {
    return matching.call(this, counted(ids), filter);
  });
  await work().finally(() => spy.mockRestore());
  return count;
}
