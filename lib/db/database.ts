import { processWide } from '@/lib/config/process-wide';
import { settings, type Settings } from '@/lib/config/settings';
import { openEmbedded } from './embedded/open';
import type { Collection, Engine, Stored } from './engine';
import { isDatabaseAway } from './errors';
import type { CollectionName } from './indexes';
import { migrate } from './migrate';
import { migrations } from './migrations';
import { openMongoDb } from './mongodb';

interface Shared {
  opening?: Promise<Engine>;
  away?: { error: unknown; until: number };
}

const shared = processWide<Shared>('database', () => ({}));

/** Connects without migrating. */
export async function openEngine({
  mongodbUri,
  dataDir,
}: Pick<Settings, 'mongodbUri' | 'dataDir'>) {
  return mongodbUri ? openMongoDb(mongodbUri) : openEmbedded(dataDir);
}

async function open(): Promise<Engine> {
  const engine = await openEngine(settings());
  try {
    await migrate(engine, migrations);
    return engine;
  } catch (error) {
    await engine.close();
    throw error;
  }
}

/** The process's one database, opened and migrated on first use. A failure is not remembered. */
export function database(): Promise<Engine> {
  return (shared.opening ??= open().catch((error) => {
    shared.opening = undefined;
    throw error;
  }));
}

export async function closeDatabase(): Promise<void> {
  const { opening } = shared;
  shared.opening = undefined;
  await (await opening?.catch(() => undefined))?.close();
}

/**
 * Finding out that MongoDB is away takes seconds. Whatever was queued behind the call that found
 * out fails with it, so that a request waits for that once and not once for each of its queries.
 */
async function failingFast<R>(work: (engine: Engine) => Promise<R>): Promise<R> {
  if (shared.away && performance.now() < shared.away.until) throw shared.away.error;
  try {
    return await work(await database());
  } catch (error) {
    if (settings().mongodbUri && isDatabaseAway(error))
      shared.away = { error, until: performance.now() + 200 };
    throw error;
  }
}

/** A collection that can be declared at import time: each call waits for the database. */
export function collection<T extends Stored>(name: CollectionName): Collection<T> {
  const run = <R>(work: (real: Collection<T>) => Promise<R>) =>
    failingFast((engine) => work(engine.collection<T>(name)));
  return {
    insertOne: (...args) => run((real) => real.insertOne(...args)),
    insertMany: (...args) => run((real) => real.insertMany(...args)),
    findOne: (...args) => run((real) => real.findOne(...args)),
    find: (...args) => ({ toArray: () => run((real) => real.find(...args).toArray()) }),
    countDocuments: (...args) => run((real) => real.countDocuments(...args)),
    updateOne: (...args) => run((real) => real.updateOne(...args)),
    updateMany: (...args) => run((real) => real.updateMany(...args)),
    findOneAndUpdate: (...args) => run((real) => real.findOneAndUpdate(...args)),
    findOneAndDelete: (...args) => run((real) => real.findOneAndDelete(...args)),
    deleteOne: (...args) => run((real) => real.deleteOne(...args)),
    deleteMany: (...args) => run((real) => real.deleteMany(...args)),
    // The driver refuses an empty list.
    bulkWrite: async (operations) =>
      operations.length > 0 && run((real) => real.bulkWrite(operations)),
  };
}
