import { spawnSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { interleaved, load } from './load';
import { amount, latency, row } from './report';
import { stage } from './stage';

const queries = ['jazz', 'zurich', 'work', 'pottery class', 'astro berlin', 'generated'];
const nextYear = new Date().getFullYear() + 1;

/** Each is rendered anew for every request: an edit before it expires the cached lists. */
function worksOn({ url, cookie, organiser, event }) {
  let n = 0;
  const prepare = () => organiser.patch(`/api/events/${event.slug}`, { capacity: 80 + (n++ % 2) });
  return {
    List: { url: `${url}/events`, prepare, contains: '/events/generated-' },
    Search: {
      url,
      request: () => ({ path: `/search?q=${encodeURIComponent(queries[n++ % queries.length])}` }),
      contains: '/events/generated-',
    },
    Month: { url: `${url}/calendar/${nextYear}/3`, prepare, contains: '/events/generated-' },
    Dashboard: {
      url: `${url}/dashboard`,
      request: () => ({ headers: { cookie } }),
      contains: '/events/generated-',
    },
  };
}

export async function growth({ small, mongodb, seconds }) {
  const large = await stage(mongodb, 100_000);
  try {
    const works = [worksOn(large), worksOn(small)];
    for (const name of Object.keys(works[0])) {
      const [many, few] = await interleaved(
        works.map((work) => () => load(work[name], { clients: 1, seconds: seconds / 2 })),
      );
      row(
        `${name} at 100,000 events, against 10,000`,
        latency(many),
        latency(few),
        many.p50 / few.p50,
        { atMost: 1.5 },
      );
    }
    await buildTime(large, mongodb);
  } finally {
    await large.site.remove();
  }
}

/** In a copy of the project, so that the running servers keep their build. The first fills the compiler's cache. */
async function buildTime(large, mongodb) {
  const tiny = await stage(mongodb, 100);
  await tiny.site.stop();
  const root = path.join(__dirname, '..');
  const cwd = path.join(tiny.site.env.TURNOUT_DATA_DIR, 'copy');
  cpSync(root, cwd, {
    recursive: true,
    filter: (source) => !/(node_modules|\.next|\.git|\.turnout)$/.test(source),
  });
  symlinkSync(path.join(root, 'node_modules'), path.join(cwd, 'node_modules'), 'junction');

  function secondsToBuild({ site }) {
    const began = performance.now();
    const build = spawnSync('npm', ['run', 'build'], {
      cwd,
      env: { ...site.env, TURNOUT_SKIP_TYPES: '1' },
    });
    if (build.status !== 0) throw new Error(String(build.stderr));
    return (performance.now() - began) / 1000;
  }
  const [, many, few] = [tiny, large, tiny].map(secondsToBuild);
  await tiny.site.remove();
  row('Build at 100,000 events, against 100', amount(many, 's'), amount(few, 's'), many / few, {
    atMost: 1.2,
  });
}
