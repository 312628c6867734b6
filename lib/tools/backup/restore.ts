import { SetupError } from '@/lib/platform/config/setup-error';
import type { Engine, Stored } from '@/lib/platform/db/engine';
import { migrate, RESTORING, type Format } from '@/lib/platform/db/migrate';
import { migrations } from '@/lib/platform/db/migrations';
import { batchSizeOf, keptCollections } from './backup';
import { readBackupFile } from './file';

async function requireEmpty(engine: Engine): Promise<void> {
  for (const name of keptCollections.filter((name) => name !== 'meta')) {
    if (await engine.collection(name).findOne({})) {
      throw new SetupError(
        `The database is not empty: it has ${name}. Nothing was changed. Point MONGODB_URI or TURNOUT_DATA_DIR at a new one.`,
      );
    }
  }
}

/** Inserts in batches, each of one collection. Returns the number of documents. */
async function load(engine: Engine, file: string): Promise<number> {
  let batch = { name: '', documents: [] as Stored[] };
  let count = 0;
  const flush = async () =>
    batch.documents.length > 0 && engine.collection(batch.name).insertMany(batch.documents);

  await readBackupFile(file, async ({ collection: name, document }) => {
    if (name !== batch.name || batch.documents.length >= batchSizeOf(name)) {
      await flush();
      batch = { name, documents: [] };
    }
    batch.documents.push(document);
    count++;
  });
  await flush();
  return count;
}

/** Loads a backup into an engine that has not been migrated, and then brings it up to date. */
export async function restore(engine: Engine, file: string): Promise<number> {
  const version = await readBackupFile(file);
  if (version > migrations.length + 1) {
    throw new SetupError(
      `${file} has format ${version}, from a newer Turnout. Upgrade Turnout to restore it.`,
    );
  }

  const meta = engine.collection<Format>('meta');
  const stored = await meta.findOne({ _id: 'format' });
  if (stored?.version !== RESTORING) await requireEmpty(engine);
  const setFormat = (version: number) =>
    meta.updateOne(
      { _id: 'format' },
      { $set: { version, lockedUntil: new Date(0) } },
      { upsert: true },
    );

  // Until the last step, the site refuses to open the database, and a new restore may clear it.
  await setFormat(RESTORING);
  for (const name of keptCollections)
    await engine.collection(name).deleteMany(name === 'meta' ? { _id: { $ne: 'format' } } : {});
  const count = await load(engine, file);
  await setFormat(version);
  await migrate(engine, migrations);
  return count;
}
