import { execFile, spawnSync } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { load, type Target } from './load';

const hasWrk = !spawnSync('wrk', ['-v']).error;

/**
 * Like `load`, for one address that always gives the same answer. Node as a client stops at about
 * 13,000 requests a second, so wrk is used where it is installed. It cannot unzip, so it holds each
 * answer against the size of one that has been read.
 */
export async function flood(target: Target, { clients, seconds }) {
  if (!hasWrk) return load(target, { clients, seconds });
  const { bytes } = await load(target, { clients: 1, seconds: 0.02 });
  const { stdout } = await promisify(execFile)('wrk', [
    ...['-t1', `-c${clients}`, `-d${Math.ceil(seconds)}s`, '--timeout', '10s'],
    ...['-H', 'Accept-Encoding: gzip', '-s', path.join(__dirname, 'wrk.lua')],
    ...[target.url, '--', String(bytes)],
  ]);
  const { wrong, histogram, ...run } = JSON.parse(stdout.trim().split('\n').at(-1));
  if (wrong > 0) throw new Error(`${target.url} gave ${wrong} wrong answers`);
  const times = histogram.flatMap(([microseconds, count]) =>
    Array(count).fill(microseconds / 1000),
  );
  return { ...run, times, bytes };
}
