import os from 'node:os';
import { MongoClient } from 'mongodb';
import { SetupError } from '@/lib/platform/config/setup-error';
import type { Collection, Engine, Stored } from './engine';
import { DatabaseAwayError, isDatabaseAway } from './errors';

function createClient(uri: string): MongoClient {
  try {
    return new MongoClient(uri, {
      // By default a standalone server acknowledges a write that is not yet on disk.
      writeConcern: { w: 'majority', journal: true },
      serverSelectionTimeoutMS: 4000,
      ignoreUndefined: true,
      // Otherwise the driver loads `os` with import(), which Jest's sandbox lacks.
      runtimeAdapters: { os },
    });
  } catch {
    throw new SetupError('MONGODB_URI is not a valid MongoDB connection string.');
  }
}

async function connect(client: MongoClient): Promise<void> {
  try {
    await client.connect();
  } catch (error) {
    await client.close();
    const hosts = client.options.srvHost ?? client.options.hosts.join(', ');
    if (isDatabaseAway(error) || 'syscall' in Object(error)) {
      throw new DatabaseAwayError(`Cannot reach MongoDB at ${hosts}; check MONGODB_URI.`);
    }
    throw new SetupError(`MongoDB at ${hosts} refused MONGODB_URI: ${(error as Error).message}`);
  }
}

export async function openMongoDb(uri: string): Promise<Engine> {
  const client = createClient(uri);
  await connect(client);
  const namesDatabase = /^[^/]+\/\/[^/]+\/[^?]/.test(uri);
  const db = client.db(namesDatabase ? undefined : 'turnout');

  return {
    kind: 'mongodb',
    collection: <T extends Stored>(name: string) => db.collection(name) as unknown as Collection<T>,
    async createIndexes(collection, indexes) {
      await db.collection(collection).createIndexes(
        indexes.map(({ keys, unique, expires }) => ({
          key: Object.fromEntries(keys.map((key) => [key, 1])),
          ...(unique && { unique }),
          ...(expires && { expireAfterSeconds: 0 }),
        })),
      );
    },
    close: () => client.close(),
  };
}
