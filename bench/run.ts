import { parseArgs } from 'node:util';
import { hasMongod, mongodAdvice, startMongod } from '@/test/support/mongod';
import { startBareApp } from './bare-app';
import { lighthouse, scripts } from './browser';
import { cachedPages, duringSignIns, wholeVisit } from './cached-pages';
import { growth } from './growth';
import { coldLaunchDay, launchDay } from './launch-day';
import { mail } from './mail';
import { memory } from './memory';
import { outage, secondInstance, starting } from './operating';
import { atTenThousand, registering } from './registering';
import { heading, machine } from './report';
import { stage } from './stage';
import { recordSpecimens } from './specimens';

/** Registering comes late, because its mail keeps the server busy for a while afterwards. */
const parts = {
  scripts,
  lighthouse,
  starting,
  secondInstance,
  outage,
  mail,
  coldLaunchDay,
  wholeVisit,
  cachedPages,
  duringSignIns,
  growth,
  launchDay,
  registering,
  atTenThousand,
  memory,
};

/** The database makes no difference to these, so they run with the first engine only. */
const inBrowser = ['scripts', 'lighthouse'];

const { values: options } = parseArgs({
  options: {
    engine: { type: 'string', multiple: true, default: ['embedded', 'mongodb'] },
    only: { type: 'string', multiple: true, default: Object.keys(parts) },
    seconds: { type: 'string', default: '3' },
    record: { type: 'boolean', default: false },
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
    const isFirst = engine === options.engine[0];
    const seconds = Number(options.seconds);
    if (options.record && isFirst) await recordSpecimens({ small, engine, seconds });
    for (const name of options.only.filter((part) => isFirst || !inBrowser.includes(part)))
      await parts[name]({ small, bare, engine, mongodb, seconds });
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
  console.log(`${machine.cores} cores of ${machine.processor}, Node ${machine.node}`);
  for (const engine of options.engine) {
    if (engine === 'mongodb' && !hasMongod()) console.error(`Skipping MongoDB. ${mongodAdvice}`);
    else await measure(engine);
  }
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
