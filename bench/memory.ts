import { load } from './load';
import { amount, row } from './report';
import { megabytesOf } from './stage';

export async function memory({ small: { site, url }, seconds }) {
  const afterTheRun = megabytesOf(site);
  row('Server memory after all of the above', amount(afterTheRun, 'MB'), '', afterTheRun, {
    atMost: 350,
    unit: ' MB',
  });

  let n = 0;
  const paths = () => ({
    path: n++ % 2 ? `/events/generated-${(n % 9000) + 1}` : '/search?q=jazz',
  });
  const sizes = [];
  for (let round = 0; round < 4; round++) {
    await load(
      { url, request: paths, contains: 'Generated demo data' },
      { clients: 8, seconds: seconds * 3 },
    );
    sizes.push(megabytesOf(site));
  }
  row(
    'Memory as load goes on: last half, against first',
    amount(sizes[3], 'MB'),
    amount(sizes[1], 'MB'),
    sizes[3] / sizes[1],
    { atMost: 1.1 },
  );
}

export async function inventedSlugs({ small: { site, url } }) {
  let n = 0;
  const target = {
    url,
    request: () => ({ path: `/events/invented-${n++}` }),
    status: 404,
    contains: 'does not exist',
  };
  async function sizeAfter(count) {
    while (n < count) await load(target, { clients: 32, seconds: 2 });
    return megabytesOf(site);
  }
  const [early, late] = [await sizeAfter(20_000), await sizeAfter(100_000)];
  row(
    'Memory after 100,000 invented slugs, against 20,000',
    amount(late, 'MB'),
    amount(early, 'MB'),
    late / early,
    { atMost: 1.1 },
  );
}
