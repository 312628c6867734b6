import { processWide } from '@/lib/config/process-wide';
import { settings, type Settings } from '@/lib/config/settings';
import { openEmbedded } from './embedded/open';
import type { Collection, Engine, Stored } from './engine';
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

/** A collection that can be declared at import time: each call waits for the database. */
export function collection<T extends Stored>(name: CollectionName): Collection<T> {
  const real = async () => (await database()).collection<T>(name);
  return {
    insertOne: async (...args) => (await real()).insertOne(...args),
    findOne: async (...args) => (await real()).findOne(...args),
    find: (...args) => ({ toArray: async () => (await real()).find(...args).toArray() }),
    countDocuments: async (...args) => (await real()).countDocuments(...args),
    updateOne: async (...args) => (await real()).updateOne(...args),
    updateMany: async (...args) => (await real()).updateMany(...args),
    findOneAndUpdate: async (...args) => (await real()).findOneAndUpdate(...args),
    findOneAndDelete: async (...args) => (await real()).findOneAndDelete(...args),
    deleteOne: async (...args) => (await real()).deleteOne(...args),
    deleteMany: async (...args) => (await real()).deleteMany(...args),
    // The driver refuses an empty list.
    bulkWrite: async (operations) => operations.length > 0 && (await real()).bulkWrite(operations),
  };
}
