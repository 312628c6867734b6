import { processWide } from '@/lib/platform/config/process-wide';
import { DatabaseAwayError, isDatabaseAway } from './errors';

const DEADLINE_MS = 4000;

const outage = processWide('outage', () => ({ noticedAt: -Infinity, abandoned: false }));
const away = () => new DatabaseAwayError('MongoDB does not answer.');

/**
 * Gives up on a query after four seconds; the driver would wait ten times as long for a server that
 * hangs. Whatever was queued behind it fails with it, so that a request waits once, not once for
 * each of its queries. A write that was given up on may still happen, as after any lost answer.
 */
export async function withDeadline<T>(query: () => Promise<T>): Promise<T> {
  if (performance.now() - outage.noticedAt < 200) throw away();
  const answer = query();
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    // A blocked event loop fires the timer too. `setImmediate` lets a waiting answer be read first.
    timer = setTimeout(() => setImmediate(() => reject(away())), DEADLINE_MS);
  });
  try {
    return await Promise.race([answer, deadline]);
  } catch (error) {
    if (isDatabaseAway(error)) {
      outage.noticedAt = performance.now();
      const note = () => (outage.abandoned = true);
      answer.then(note, note);
    }
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Whether a query that was given up on has ended since the last call. It may have written. */
export function takeAbandoned(): boolean {
  const { abandoned } = outage;
  outage.abandoned = false;
  return abandoned;
}
