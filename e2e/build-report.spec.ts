import { readFileSync, writeFileSync } from 'node:fs';
import { locales } from '@/lib/platform/i18n/locales';
import { expect, signInAs, test, visit } from './support/fixtures';
import { loadedJs, report } from './support/report';

test.skip(({ mongodb }) => Boolean(mongodb), 'The build is the same on both databases');

const routes = () => JSON.parse(report('--json').stdout).routes;

test('the report knows each strategy, also of routes with nothing built ahead', () => {
  const rows = routes().map((row) => [
    row.route,
    [row.strategy, row.fallback, row.revalidate, row.builtAhead],
  ]);
  expect(Object.fromEntries(rows)).toMatchObject({
    '/': ['isr', null, 60, 0],
    '/events/[slug]': ['isr', 'blocking', 60, 0],
    '/api/health': ['api', null, null, 0],
    '/rendering/static': ['static', null, null, locales.length],
    '/rendering/ssg': ['ssg', null, false, locales.length],
    '/rendering/isr': ['isr', null, 10, locales.length],
    '/rendering/on-demand': ['isr', null, false, 0],
    '/rendering/ssr': ['ssr', null, null, 0],
    '/rendering/fallback-false/[id]': ['ssg', false, false, 2 * locales.length],
    '/rendering/fallback-true/[id]': ['ssg', true, false, 2 * locales.length],
    '/rendering/fallback-blocking/[id]': ['ssg', 'blocking', false, 2 * locales.length],
  });
});

test('first-load JavaScript is within 2% of what the browser loads', async ({ page, site }) => {
  const organiser = await site.organiser();
  await signInAs(page, organiser);
  const reported = routes();
  const urls = {
    '/events/[slug]': `/events/${(await organiser.createEvent()).slug}`,
    '/guides/[slug]': '/guides/rendering',
  };
  const plain = [
    '/',
    '/contact',
    '/search',
    '/dashboard',
    '/rendering',
    '/rendering/ssg',
    '/rendering/hybrid',
  ];
  for (const route of [...plain, ...Object.keys(urls)]) {
    const { firstLoadJs } = reported.find((row) => row.route === route);
    const loaded = await loadedJs(page, urls[route] ?? route);
    expect(Math.abs(firstLoadJs / loaded - 1), route).toBeLessThan(0.02);
  }
});

test('--check fails for a changed strategy or a passed budget; --accept mends only the first', ({}, info) => {
  const file = info.outputPath('budget.json');
  const write = (max, strategies) =>
    writeFileSync(file, JSON.stringify({ firstLoadJs: { '/': max }, strategies }));
  write(1_000_000, { '/search': 'ssg' });
  expect(report('--check', '--budget', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('/search was "ssg" and is now "ssr".'),
  });
  report('--accept', '--budget', file);
  expect(report('--check', '--budget', file).status).toBe(0);

  write(1000, JSON.parse(readFileSync(file, 'utf8')).strategies);
  expect(report('--accept', '--budget', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('its budget is 1000.'),
  });
});

test('--compare reads an earlier report, and says what is wrong with any other file', ({}, info) => {
  const file = info.outputPath('earlier.json');
  const earlier = routes();
  earlier[0].firstLoadJs -= 3000;
  writeFileSync(file, JSON.stringify({ routes: earlier }));
  expect(report('--markdown', '--compare', file).stdout).toMatch(
    /`\/` +\| First-load JS .* \+3000 B \|\n$/,
  );
  expect(report('--compare', 'package.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot use package.json \(at "routes"/),
  });
});

test('the build page sorts without asking the server, and its address keeps the order', async ({
  page,
}) => {
  const [largest] = routes().sort((a, b) => b.firstLoadJs - a.firstLoadJs);
  await visit(page, '/rendering/build');
  const requests = [];
  page.on(
    'request',
    (request) => request.url().includes('/rendering/build') && requests.push(request.url()),
  );
  await page.getByRole('link', { name: 'First-load JS' }).click();
  await expect(page.getByRole('rowheader').first()).toHaveText(largest.route);
  expect(requests).toEqual([]);
  await page.reload();
  await expect(page.getByRole('rowheader').first()).toHaveText(largest.route);
});

test('the build page measures this site, filters, and opens a route’s chunks', async ({ page }) => {
  await visit(page, '/rendering/build');
  const row = (route) =>
    page.getByRole('row').filter({ has: page.getByRole('link', { name: route, exact: true }) });
  await expect(row('/events/[slug]')).toContainText(/(kB.*){4} ms(HIT|STALE)$/);
  await expect(row('/search')).toContainText(/(kB.*){4} msNone$/);
  await expect(row('/dashboard/new')).toContainText(/–Redirects$/);

  await page.getByRole('navigation', { name: 'Area' }).getByText('/guides').click();
  await page.getByRole('navigation', { name: 'Strategy' }).getByText('ISR').click();
  await expect(page.getByRole('rowheader')).toHaveText([
    '/guides 2 pages',
    '/guides',
    '/guides/[slug]',
  ]);
  await row('/guides/[slug]').getByRole('link').click();
  const files = page.getByRole('list', { name: 'The files of /guides/[slug]' });
  await expect(files).toContainText('Only this page');
  await expect(files).toContainText(/_buildManifest\.jsShared with \d+ other pages/);
});
