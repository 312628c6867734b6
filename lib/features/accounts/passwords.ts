import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { processWide } from '@/lib/platform/config/process-wide';
import { appRoot } from '@/lib/platform/config/settings';
import { serialise } from '@/lib/platform/jobs/serialise';

const COST = 12;

// bcrypt would block the event loop for 100 ms at a time, so it runs in a thread. The thread's
// source is inline because the bundler, Jest and the CLI would each place a file differently.
const workerSource = `
  const { parentPort, workerData } = require('node:worker_threads');
  const bcrypt = require('node:module').createRequire(workerData)('bcryptjs');
  // On Linux this lowers only this thread, so pages come first when the cores are busy.
  const os = require('node:os');
  if (process.platform === 'linux') os.setPriority(Math.min(os.getPriority() + 10, 19));
  parentPort.on('message', ([method, ...input]) => parentPort.postMessage(bcrypt[method](...input)));
`;

const shared = processWide<{ worker?: Worker }>('passwords', () => ({}));

function inWorker<T>(...message: ['hashSync', string, number] | ['compareSync', string, string]) {
  const run = () =>
    new Promise<T>((resolve, reject) => {
      const workerData = path.join(/* turbopackIgnore: true */ appRoot(), 'package.json');
      const worker = (shared.worker ??= new Worker(workerSource, {
        eval: true,
        workerData,
        execArgv: [],
      }));
      worker.removeAllListeners('error').once('error', (error) => {
        shared.worker = undefined;
        reject(error);
      });
      worker.once('message', (result: T) => {
        worker.unref();
        resolve(result);
      });
      worker.ref();
      worker.postMessage(message);
    });
  return serialise('passwords', run);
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
