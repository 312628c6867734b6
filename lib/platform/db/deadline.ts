import { processWide } from '@/lib/platform/config/process-wide';
import { DatabaseAwayError, isDatabaseAway } from './errors';

const DEADLINE_MS = 4000;

const outage = processWide('outage', () => ({ noticedAt: -Infinity }));
const away = () => new DatabaseAwayError('MongoDB does not answer.');

/**
 * Gives up on a query after four seconds; the driver would wait ten times as long for a server that
 * hangs. Whatever was queued behind it fails with it, so that a request waits once, not once for
 * each of its queries. A write that was given up on may still happen, as after any lost answer.
 */
export async function withDeadline<T>(query: () => Promise<T>): Promise<T> {
  if (performance.now() - outage.noticedAt < 200) throw away();
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    // If it was this process that stalled, the answer is waiting, and is read first.
    timer = setTimeout(() => setImmediate(() => reject(away())), DEADLINE_MS);
  });
  try {
    return await Promise.race([query(), deadline]);
  } catch (error) {
    if (isDatabaseAway(error)) outage.noticedAt = performance.now();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
