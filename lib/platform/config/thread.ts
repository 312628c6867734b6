import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { appRoot } from './settings';

/**
 * Runs `source` in a thread, where it has `parentPort`, and `load` to require Turnout's packages.
 * It is text, because the bundler, Jest and the CLI would each place a file differently.
 */
export function startThread(source: string): Worker {
  const prelude = `
    const { parentPort, workerData } = require('node:worker_threads');
    const load = require('node:module').createRequire(workerData);
  `;
  const workerData = path.join(/* turbopackIgnore: true */ appRoot(), 'package.json');
  return new Worker(prelude + source, { eval: true, workerData, execArgv: [] });
}
