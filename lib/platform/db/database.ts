import { processWide } from '@/lib/platform/config/process-wide';
import { settings, type Settings } from '@/lib/platform/config/settings';
import { withDeadline } from './deadline';
import { openEmbedded } from './embedded/open';
import type { Collection, Engine, Stored } from './engine';
import { explainMissingRights } from './errors';
import type { CollectionName } from './indexes';
import { migrate } from './migrate';
import { migrations } from './migrations';
import { openMongoDb } from './mongodb';

const shared = processWide<{ opening?: Promise<Engine> }>('database', () => ({}));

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
    throw explainMissingRights(error);
  }
}

/**
 * The process's database, opened and migrated on first use. After a failure, the next call retries.
 */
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

/** A collection that can be declared at import time: each call waits for the database. */
export function collection<T extends Stored>(name: CollectionName): Collection<T> {
  const run = <R>(work: (real: Collection<T>) => Promise<R>) =>
    database().then((engine) => {
      const query = () => work(engine.collection<T>(name));
      return engine.kind === 'mongodb' ? withDeadline(query) : query();
    });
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
    // MongoDB's driver throws on an empty list of operations.
    bulkWrite: async (operations) =>
      operations.length > 0 && run((real) => real.bulkWrite(operations)),
  };
}
