import { setTimeout } from 'node:timers/promises';
import { processWide } from '@/lib/platform/config/process-wide';
import { MAX_WAITING, SLOW_MS } from './limits';
import { labState } from './version';

const waiting = processWide('labWaiting', () => ({ count: 0 }));

/** The data's version as a specimen gets it: late while the source is slow, null while it fails. */
export async function readSource(): Promise<number | null> {
  const { version, fault } = await labState();
  if (fault?.kind === 'failing') return null;
  // Anyone may start a fault, so only a few requests are ever held open. The rest pass at once.
  if (fault && waiting.count < MAX_WAITING) {
    waiting.count++;
    await setTimeout(SLOW_MS);
    waiting.count--;
  }
  return version;
}
