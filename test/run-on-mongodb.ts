import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fastestFolder, hasMongod, mongodAdvice, startMongod } from './support/mongod';

async function main() {
  if (!hasMongod()) {
    console.error(mongodAdvice);
    return 1;
  }
  // Tests move their own clock, and MongoDB would expire their documents by the real one.
  const mongod = await startMongod(['--setParameter', 'ttlMonitorEnabled=false'], fastestFolder());
  const jest = spawn(
    process.execPath,
    [require.resolve('jest/bin/jest'), ...process.argv.slice(2), '--selectProjects', 'server'],
    { stdio: 'inherit', env: { ...process.env, TEST_MONGODB_URI: mongod.uri } },
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => jest.kill());
  const [status] = await once(jest, 'exit');
  await mongod.remove();
  return status ?? 1;
}

main().then((status) => process.exit(status));
