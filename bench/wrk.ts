import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { request } from 'undici';
import { BROWSER_ENCODINGS, load, unpack } from './load';

const hasWrk = !spawnSync('wrk', ['-v']).error;

export interface Flood {
  url: string;
  /** Requested in turn. A `%d` becomes a different number each time. */
  paths: string[];
  /** What every answer contains. */
  contains?: string;
}

const read = new WeakMap<Flood, number[]>();

/** Reads and checks each answer once, which also warms the server's caches. */
async function sizesOf(flood: Flood): Promise<number[]> {
  const { url, paths, contains = '' } = flood;
  const sizes = [];
  for (const each of paths) {
    const headers = { 'accept-encoding': BROWSER_ENCODINGS };
    const answer = await request(url + each.replace('%d', '0'), { headers });
    const body = Buffer.from(await answer.body.arrayBuffer());
    if (answer.statusCode !== 200 || (contains && !unpack(body).includes(contains)))
      throw new Error(`${each} answered ${answer.statusCode} without "${contains}"`);
    sizes.push(body.length);
  }
  read.set(flood, sizes);
  return sizes;
}

/**
 * Like `load`, for addresses whose answers hardly change. Node as a client stops at about 13,000
 * requests a second, so wrk is used where it is installed. It cannot unzip, so it holds each answer
 * against the sizes of those that have been read.
 */
export async function flood(target: Flood, { clients, seconds }) {
  const { url, paths, contains = '' } = target;
  const sizes = read.get(target) ?? (await sizesOf(target));
  let n = Date.now();
  if (!hasWrk) {
    const next = () => ({ path: paths[++n % paths.length].replace('%d', String(n)) });
    return load({ url, contains, request: next }, { clients, seconds });
  }

  const folder = mkdtempSync(path.join(tmpdir(), 'turnout-bench-'));
  writeFileSync(path.join(folder, 'paths'), paths.join('\n'));
  const { stdout } = await promisify(execFile)(
    'wrk',
    [
      ...['-t1', `-c${clients}`, `-d${Math.ceil(seconds)}s`, '--timeout', '10s'],
      ...['-H', `Accept-Encoding: ${BROWSER_ENCODINGS}`, '-s', path.join(__dirname, 'wrk.lua')],
      ...[url, '--', path.join(folder, 'paths')],
      ...[Math.min(...sizes), Math.max(...sizes), (n % 1e8) * 100].map(String),
    ],
    { maxBuffer: 50_000_000 },
  ).finally(() => rmSync(folder, { recursive: true }));
  const { wrong, histogram, ...run } = JSON.parse(stdout.trim().split('\n').at(-1));
  if (wrong > 0) throw new Error(`${url}${paths[0]} gave ${wrong} wrong answers`);
  const times = histogram.flatMap(([microseconds, count]) =>
    Array(count).fill(microseconds / 1000),
  );
  return { ...run, times };
}
