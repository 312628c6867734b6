import { existsSync } from 'node:fs';
import path from 'node:path';
import { settings } from '@/lib/platform/config/settings';
import { closeDatabase } from '@/lib/platform/db/database';
import { EMBEDDED_FILE } from '@/lib/platform/db/embedded/open';
import { announceChanges } from '@/lib/platform/page-cache/changes';

/** Runs a command's work, lets a running site know what has changed, and closes the database. */
export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } finally {
    await announceChanges().finally(closeDatabase);
  }
}

/** False where opening the database would create an empty one. */
export function hasDatabase(): boolean {
  const { mongodbUri, dataDir } = settings();
  return Boolean(mongodbUri) || existsSync(path.join(dataDir, EMBEDDED_FILE));
}
