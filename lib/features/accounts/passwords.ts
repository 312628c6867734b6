import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { processWide } from '@/lib/platform/config/process-wide';
import { startThread } from '@/lib/platform/config/thread';
import { serialise } from '@/lib/platform/jobs/serialise';

const COST = 12;

// bcrypt would block the event loop for 100 ms at a time, so it runs in a thread.
const workerSource = `
  const bcrypt = load('bcryptjs');
  // On Linux this lowers only this thread, so pages come first when the cores are busy.
  const os = require('node:os');
  if (process.platform === 'linux') os.setPriority(Math.min(os.getPriority() + 10, 19));
  parentPort.on('message', ([method, ...input]) => parentPort.postMessage(bcrypt[method](...input)));
`;

const shared = processWide<{ worker?: Worker }>('passwords', () => ({}));

function inWorker<T>(...message: ['hashSync', string, number] | ['compareSync', string, string]) {
  return serialise('passwords', async (): Promise<T> => {
    const worker = (shared.worker ??= startThread(workerSource));
    try {
      worker.ref();
      worker.postMessage(message);
      return (await once(worker, 'message'))[0];
    } catch (error) {
      shared.worker = undefined;
      throw error;
    } finally {
      worker.unref();
    }
  });
}

export function hashPassword(password: string): Promise<string> {
  return inWorker('hashSync', password.normalize('NFC'), COST);
}

/** Takes as long without a hash as with one, so the time does not tell whether an account exists. */
export async function passwordMatches(password: string, hash: string | null | undefined) {
  if (hash) return inWorker<boolean>('compareSync', password.normalize('NFC'), hash);
  await hashPassword(password);
  return false;
}
