import { setTimeout as sleep } from 'node:timers/promises';
import { Site } from '@/e2e/support/site';
import { startMongod } from '@/test/support/mongod';
import { amount, row } from './report';

/** The seconds that `work` takes, each of `count` times, shortest first. `prepare` is not timed. */
async function timed(count: number, work, prepare?) {
  const times = [];
  for (let n = 0; n < count; n++) {
    await prepare?.(n);
    const began = performance.now();
    await work(n);
    times.push((performance.now() - began) / 1000);
  }
  return times.sort((a, b) => a - b);
}

const range = (times: number[]) => `${amount(times[0], 's', 2)} to ${amount(times.at(-1), 's', 2)}`;

export async function starting({ mongodb }) {
  let site;
  const replaceSite = async () => {
    await site?.remove();
    site = new Site(mongodb);
  };
  const times = await timed(3, () => site.start(), replaceSite).finally(() => site.remove());
  row('Start on a new database, once built: median', range(times), '', times[1], { unit: ' s' });
}

export async function secondInstance({ mongodb }) {
  if (!mongodb) return;
  const a = await new Site(mongodb, { TURNOUT_RATE_LIMIT: 'off' }).start();
  const b = await new Site('', { MONGODB_URI: a.env.MONGODB_URI }).start();
  try {
    const organiser = await a.organiser();
    const { slug } = await organiser.createEvent();
    const readOnB = async () => (await b.visitor().get(`/events/${slug}`)).text;
    async function edit(n: number) {
      // Otherwise every edit would fall at the same point between two of the instances' polls.
      await sleep(1000 + n * 40);
      await readOnB();
      await organiser.patch(`/api/events/${slug}`, { title: `Edit number ${n}` });
    }
    async function waitForEdit(n: number) {
      for (let tries = 0; !(await readOnB()).includes(`Edit number ${n}`); tries++) {
        if (tries === 1000) throw new Error('An edit never reached the second instance');
        await sleep(20);
      }
    }
    const times = await timed(10, waitForEdit, edit);
    const name = 'An edit reaching a second instance: slowest of ten';
    row(name, range(times), '', times.at(-1), { atMost: 2, unit: ' s' });
  } finally {
    await Promise.all([a.remove(), b.remove()]);
  }
}

/** On a MongoDB of its own, which it takes away. */
export async function outage({ mongodb }) {
  if (!mongodb) return;
  for (const [fault, signal] of Object.entries({ killed: 'SIGKILL', frozen: 'SIGSTOP' })) {
    const mongod = await startMongod();
    const site = new Site(mongod.uri);
    try {
      const { slug } = await (await (await site.start()).organiser()).createEvent();
      mongod.signal(signal);
      const times = await timed(3, async () => {
        const { status } = await site.visitor().register(slug);
        if (status !== 503) throw new Error(`Without a database, a registration got ${status}`);
      });
      const name = `503 for a registration while MongoDB is ${fault}: slowest of three`;
      row(name, range(times), '', times.at(-1), { atMost: 5, unit: ' s' });
    } finally {
      await site.remove();
      await mongod.remove();
    }
  }
}
