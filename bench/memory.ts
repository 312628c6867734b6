import { load } from './load';
import { amount, row } from './report';
import { megabytesOf } from './stage';

/** What a stranger could fill a cache with, between real pages that have to be rendered. */
const inventions = [
  { status: 200, pathOf: (n) => `/events/generated-${(n % 9000) + 1}` },
  { status: 200, pathOf: (n) => `/events/generated-1?invented=${n}&fbclid=${'x'.repeat(4000)}` },
  { status: 200, pathOf: (n) => `/covers/invented-${n}.svg` },
  { status: 404, pathOf: (n) => `/events/invented-${n}` },
];

export async function memory({ small: { site, url } }) {
  let n = 0;
  async function sizeAfter(requests: number) {
    while (n < requests) {
      for (const { status, pathOf } of inventions) {
        const request = () => ({ path: pathOf(n++) });
        await load({ url, status, contains: '<', request }, { clients: 16, seconds: 1 });
      }
    }
    return megabytesOf(site);
  }
  // The first of these fill the caches.
  const [early, late] = [await sizeAfter(20_000), await sizeAfter(50_000)];
  const name = 'Memory after all of the above, and 50,000 new or invented addresses';
  row(name, amount(late, 'MB'), '', late, { atMost: 400, unit: ' MB' });
  row('The same, against after 20,000', amount(late, 'MB'), amount(early, 'MB'), late / early, {
    atMost: 1.1,
  });
}
