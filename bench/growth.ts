import { interleaved, load } from './load';
import { latency, row } from './report';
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
  } finally {
    await large.site.remove();
  }
}
