import { load } from './load';
import { amount, row } from './report';
import { megabytesOf } from './stage';

/** Gives the server's size once it has answered so many requests in all. */
function sizesUnder(site, { pathOf, ...target }) {
  let n = 0;
  const request = () => ({ path: pathOf(n++) });
  return async (requests: number) => {
    while (n < requests) await load({ ...target, request }, { clients: 16, seconds: 2 });
    return megabytesOf(site);
  };
}

export async function memory({ small: { site, url } }) {
  const afterTheRun = megabytesOf(site);
  row('Server memory after all of the above', amount(afterTheRun, 'MB'), '', afterTheRun, {
    atMost: 350,
    unit: ' MB',
  });

  const sizeAfter = sizesUnder(site, {
    url,
    pathOf: (n) => (n % 2 ? `/events/generated-${(n % 9000) + 1}` : '/search?q=jazz'),
    contains: 'Generated demo data',
  });
  // The first of these fill the page cache.
  const [early, late] = [await sizeAfter(4000), await sizeAfter(12_000)];
  row('Memory after 12,000 more renders', amount(late, 'MB'), '', late, {
    atMost: 350,
    unit: ' MB',
  });
  row('The same, against after 4,000', amount(late, 'MB'), amount(early, 'MB'), late / early, {
    atMost: 1.1,
  });
}

export async function inventedSlugs({ small: { site, url } }) {
  const sizeAfter = sizesUnder(site, {
    url,
    pathOf: (n) => `/events/invented-${n}`,
    status: 404,
    contains: 'does not exist',
  });
  const [early, late] = [await sizeAfter(20_000), await sizeAfter(100_000)];
  row(
    'Memory after 100,000 invented slugs, against 20,000',
    amount(late, 'MB'),
    amount(early, 'MB'),
    late / early,
    { atMost: 1.1 },
  );
}
