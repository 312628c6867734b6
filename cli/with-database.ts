import { closeDatabase } from '@/lib/db/database';
import { announceChanges } from '@/lib/page-cache/changes';

/** Runs a command's work, lets a running site know what has changed, and closes the database. */
export async function withDatabase<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } finally {
    await announceChanges().finally(closeDatabase);
  }
}
