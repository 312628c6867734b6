import { processWide } from '@/lib/platform/config/process-wide';

/** What was read at `readAt` is right before `until`, as far as the clock goes. */
export interface Period {
  readAt: number;
  until: number;
}

const watched = processWide('watchedPeriods', () => new Set<Period>());

/**
 * Says that what is being read will be different at `instant`, so that no cache keeps it longer.
 * It reaches every read in progress, which at worst renders another page again too soon. Telling
 * them apart would take AsyncLocalStorage, which on Node 20 slows every promise in the process.
 */
export function changesAt(instant: Date | number): void {
  const time = Number(instant);
  for (const period of watched)
    if (time > period.readAt && time < period.until) period.until = time;
}

/** Use this instead of comparing with the time now, wherever a cached page can show the result. */
export function hasPassed(instant: Date): boolean {
  changesAt(instant);
  return instant.getTime() <= Date.now();
}

/** Ends `period` at the first change by the clock that `read` meets. */
export async function watchingClock<T>(period: Period, read: () => Promise<T>): Promise<T> {
  watched.add(period);
  try {
    return await read();
  } finally {
    watched.delete(period);
  }
}
