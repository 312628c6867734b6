import { backUp } from '@/lib/tools/backup/backup';
import { restore } from '@/lib/tools/backup/restore';
import { settings } from '@/lib/platform/config/settings';
import { SetupError } from '@/lib/platform/config/setup-error';
import { openEngine } from '@/lib/platform/db/database';
import { explainMissingRights } from '@/lib/platform/db/errors';
import { hasDatabase, withDatabase } from './with-database';

export async function backupTo(file: string): Promise<void> {
  // Run from the wrong folder, it would otherwise report a good backup of nothing.
  if (!hasDatabase()) {
    throw new SetupError(
      `There is no database in ${settings().dataDir}; check TURNOUT_DATA_DIR or MONGODB_URI.`,
    );
  }
  console.log(`Wrote ${await withDatabase(() => backUp(file))} documents to ${file}.`);
}

export async function restoreFrom(file: string): Promise<void> {
  const engine = await openEngine(settings());
  const count = await restore(engine, file)
    .finally(engine.close)
    .catch((error) => Promise.reject(explainMissingRights(error)));
  console.log(`Restored ${count} documents from ${file}.`);
}
