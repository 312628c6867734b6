import { performance } from 'node:perf_hooks';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { processWide } from '@/lib/platform/config/process-wide';

/** The share of its time that the process may be busy before background work waits. */
const BUSY = 0.75;
const WINDOW_MS = 100;
const NAP_MS = 20;
/** So that the work goes on, if slowly, however long a rush lasts. */
const LONGEST_WAIT_MS = 2000;

const requests = processWide('requests', () => ({ count: 0 }));

export function countRequest(): void {
  requests.count++;
}

/** Returns a function for long work to await between its steps, which lets requests go first. */
export function givingWay(): () => Promise<void> {
  let start = performance.eventLoopUtilization();
  let countAtStart = requests.count;
  const sinceStart = () => performance.eventLoopUtilization(start);

  return async () => {
    await nextTurn();
    const { active, idle } = sinceStart();
    if (active + idle < WINDOW_MS) return;
    const end = performance.now() + LONGEST_WAIT_MS;
    // Without requests it is the work itself that keeps the process busy, and nobody is waiting.
    if (requests.count > countAtStart)
      while (sinceStart().utilization > BUSY && performance.now() < end) await sleep(NAP_MS);
    start = performance.eventLoopUtilization();
    countAtStart = requests.count;
  };
}
