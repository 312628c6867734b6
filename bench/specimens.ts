import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fetchesList, snapshotApi, specimenPath, strategies } from '@/lib/screens/lab/paths';
import { todayInUtc } from '@/lib/platform/time/clock-time';
import { interleaved } from './load';
import { machine } from './report';
import { flood } from './wrk';

const CLIENTS = 32;
const FIGURES = path.join(__dirname, '..', 'data', 'strategy-figures.json');
const rounded = (value: number) => Number(value.toPrecision(3));

/** Measures the lab's specimens, and replaces the figures of its chart. */
export async function recordSpecimens({ small: { url }, engine, seconds }) {
  const targets = [
    { url, paths: [snapshotApi('en')], contains: '"version"' },
    ...strategies.map((name) => ({
      url,
      paths: [specimenPath(name)],
      contains: name === 'csr' ? 'role="status"' : 'data-version',
    })),
  ];
  const [api, ...pages] = await interleaved(
    targets.map((target) => () => flood(target, { clients: CLIENTS, seconds })),
  );
  // A visit to a page that fetches its data costs the server both requests.
  const visitsPerSecond = (name, { perSecond }) =>
    fetchesList(name) ? 1 / (1 / perSecond + 1 / api.perSecond) : perSecond;
  const figures = {
    date: todayInUtc(),
    ...machine,
    engine,
    clients: CLIENTS,
    visitsPerSecond: Object.fromEntries(
      strategies.map((name, n) => [name, rounded(visitsPerSecond(name, pages[n]))]),
    ),
  };
  // Any sooner, and the next server would build anew under those that are running.
  process.once('exit', () => writeFileSync(FIGURES, `${JSON.stringify(figures, null, 2)}\n`));
}
