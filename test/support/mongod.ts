import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { MongoClient } from 'mongodb';
import { freePort } from './free-port';

const binary = process.env.MONGOD_BINARY || 'mongod';

export const hasMongod = () => spawnSync(binary, ['--version']).status === 0;

export const mongodAdvice = `Cannot run "${binary}". Install the MongoDB Community Server and put mongod on the PATH, or set MONGOD_BINARY to it. docs/testing.md shows a quick way on Linux.`;

/**
 * Linux's folder in memory if it has 2 GB to spare, else the temporary one. On a disk, tests spend
 * minutes waiting for MongoDB to flush each new index and each write. Not for benchmarks.
 */
export function fastestFolder() {
  const memory = existsSync('/dev/shm') && statfsSync('/dev/shm');
  return memory && memory.bavail * memory.bsize > 2e9 ? '/dev/shm' : os.tmpdir();
}

/** A real MongoDB on a free loopback port, with a temporary folder inside `parent`. */
export async function startMongod(flags: string[] = [], parent = os.tmpdir()) {
  if (!hasMongod()) throw new Error(mongodAdvice);
  const folder = mkdtempSync(path.join(parent, 'turnout-mongod-'));
  const port = await freePort();
  const uri = `mongodb://127.0.0.1:${port}`;
  const options = [
    '--dbpath',
    folder,
    '--port',
    `${port}`,
    '--bind_ip',
    '127.0.0.1',
    '--nounixsocket',
  ];
  let child;

  async function start() {
    child = spawn(binary, [...options, '--wiredTigerCacheSizeGB', '1', ...flags], {
      stdio: 'ignore',
    });
    const client = new MongoClient(uri, { directConnection: true, runtimeAdapters: { os } });
    await (await client.connect()).close();
  }

  async function kill() {
    if (child.exitCode === null && child.signalCode === null && child.kill('SIGKILL'))
      await once(child, 'exit');
  }

  await start();
  return {
    uri,
    port,
    kill,
    start,
    signal: (name: string) => child.kill(name),
    async remove() {
      await kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Three members on loopback, which replace a lost primary within about three seconds. */
export async function startReplicaSet() {
  const members = await Promise.all(
    [1, 2, 3].map(() => startMongod(['--replSet', 'test', '--oplogSize', '50'])),
  );
  const hosts = members.map(({ port }) => `127.0.0.1:${port}`);

  async function command(uri: string, body) {
    const client = new MongoClient(uri, { runtimeAdapters: { os } });
    return client
      .db('admin')
      .command(body)
      .finally(() => client.close());
  }

  const config = {
    _id: 'test',
    members: hosts.map((host, _id) => ({ _id, host })),
    settings: { electionTimeoutMillis: 2000, heartbeatIntervalMillis: 500 },
  };
  await command(`${members[0].uri}/?directConnection=true`, { replSetInitiate: config });
  const uri = `mongodb://${hosts}/turnout?replicaSet=test`;
  const primary = async () => members[hosts.indexOf((await command(uri, { hello: 1 })).primary)];
  await primary();
  return { uri, primary, remove: () => Promise.all(members.map((member) => member.remove())) };
}
