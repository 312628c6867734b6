import os from 'node:os';
import { parseArgs } from 'node:util';
import { hasMongod, mongodAdvice, startMongod } from '@/test/support/mongod';
import { startBareApp } from './bare-app';
import { growth } from './growth';
import { inventedSlugs, memory } from './memory';
import { cachedPages, duringSignIns, specimens } from './pages';
import { atTenThousand, registering } from './registering';
import { heading } from './report';
import { stage } from './stage';

/** Registering comes late, because its mail keeps the server busy for a while afterwards. */
const parts = {
  cachedPages,
  specimens,
  duringSignIns,
  growth,
  registering,
  atTenThousand,
  memory,
  inventedSlugs,
};

const { values: options } = parseArgs({
  options: {
    engine: { type: 'string', multiple: true, default: ['embedded', 'mongodb'] },
    only: { type: 'string', multiple: true, default: Object.keys(parts) },
    seconds: { type: 'string', default: '3' },
  },
});

async function measure(engine: string) {
  const mongod = engine === 'mongodb' ? await startMongod() : null;
  const mongodb = mongod?.uri ?? '';
  let small, bare;
  try {
    small = await stage(mongodb, 10_000);
    bare = await startBareApp(
      (await small.organiser.get(`/events/${small.event.slug}`)).text,
      small.site.env,
    );
    heading(engine);
    for (const name of options.only)
      await parts[name]({ small, bare, mongodb, seconds: Number(options.seconds) });
  } finally {
    bare?.stop();
    await small?.site.remove();
    await mongod?.remove();
  }
}

async function main() {
  const unknown = options.only.find((name) => !(name in parts));
  if (unknown)
    throw new Error(`--only takes one of ${Object.keys(parts).join(', ')}; not ${unknown}`);
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.versions.node}`,
  );
  for (const engine of options.engine) {
    if (engine === 'mongodb' && !hasMongod()) console.error(`Skipping MongoDB. ${mongodAdvice}`);
    else await measure(engine);
  }
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
