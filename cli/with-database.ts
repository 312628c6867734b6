import { closeDatabase } from '@/lib/platform/db/database';
import { announceChanges } from '@/lib/platform/page-cache/changes';

/** Runs a command's work, lets a running site know what has changed, and closes the database. */
export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } finally {
    await announceChanges().finally(closeDatabase);
  }
}
