import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromiumPath } from '@/test/support/chromium';
import { amount, row } from './report';

const LIGHTHOUSE = 'lighthouse@12.2.3';
const LIGHTHOUSE_RUNS = 5;

const visitorsPages = ({ url, event }) => ({
  home: `${url}/`,
  list: `${url}/events`,
  event: `${url}/events/${event.slug}`,
});

/** Without the polyfills, which only browsers without modules fetch. */
async function scriptKilobytes(page: string): Promise<number> {
  const html = await (await fetch(page)).text();
  let bytes = 0;
  for (const [tag, source] of html.matchAll(/<script[^>]* src="([^"]+)"[^>]*>/g)) {
    if (/nomodule/i.test(tag)) continue;
    bytes += gzipSync(await (await fetch(new URL(source, page))).arrayBuffer()).length;
  }
  return bytes / 1000;
}

export async function scripts({ small, bare }) {
  const pages = [...Object.values(visitorsPages(small)), `${small.url}/search`];
  const largest = Math.max(...(await Promise.all(pages.map(scriptKilobytes))));
  const empty = await scriptKilobytes(`${bare.url}/empty`);
  row(
    'JavaScript of a visitor’s largest page, above an empty one',
    amount(largest, 'kB', 4),
    amount(empty, 'kB', 4),
    largest - empty,
    { atMost: 20, unit: ' kB' },
  );
}

async function audit(page: string) {
  const { stdout } = await promisify(execFile)(
    'npx',
    [
      '--yes',
      LIGHTHOUSE,
      page,
      '--quiet',
      '--output=json',
      '--no-enable-error-reporting',
      '--chrome-flags=--headless --no-sandbox --disable-background-networking',
    ],
    { env: { ...process.env, CHROME_PATH: chromiumPath() }, maxBuffer: 50_000_000 },
  );
  const { categories, audits } = JSON.parse(stdout);
  const score = (category: string) => Math.round(categories[category].score * 100);
  return {
    performance: score('performance'),
    others: Math.min(...['accessibility', 'best-practices', 'seo'].map(score)),
    blocking: audits['total-blocking-time'].numericValue,
    shift: audits['cumulative-layout-shift'].numericValue,
  };
}

/** Performance is the median run's. The rest is the worst of all runs. */
export async function lighthouse({ small, bare }) {
  const pages = { ...visitorsPages(small), empty: `${bare.url}/empty` };
  const runs = Object.fromEntries(Object.keys(pages).map((name) => [name, []]));
  for (let round = 0; round < LIGHTHOUSE_RUNS; round++) {
    for (const [name, page] of Object.entries(pages)) runs[name].push(await audit(page));
  }

  const median = (all) =>
    all.sort((a, b) => a.performance - b.performance)[Math.floor(all.length / 2)];
  const inWords = ({ performance, blocking }) =>
    `${performance}, blocked for ${amount(blocking, 'ms')}`;
  const { empty, ...ours } = runs;
  for (const [name, all] of Object.entries(ours)) {
    row(
      `Lighthouse performance: ${name}, beside an empty page`,
      inWords(median(all)),
      inWords(median(empty)),
      median(all).performance,
      { atLeast: 97, unit: '' },
    );
  }
  const all = Object.values(ours).flat();
  row(
    'Lighthouse accessibility, best practices and SEO',
    '',
    '',
    Math.min(...all.map(({ others }) => others)),
    { atLeast: 100, unit: '' },
  );
  row('Layout shift', '', '', Math.max(...all.map(({ shift }) => shift)), {
    atMost: 0.01,
    unit: '',
  });
}
