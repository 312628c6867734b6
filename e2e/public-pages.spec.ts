import { gzipSync } from 'node:zlib';
import { expect, test, visit } from './support/fixtures';
import { loadedScripts } from './support/report';

const pages = [
  '',
  '/events',
  '/events/frontend-night-rendering-on-the-web',
  '/calendar',
  '/topics/design',
  '/organisers/turnout-demo',
  '/search',
  '/guides',
  '/guides/attending',
  '/contact',
  '/tickets',
  '/signin',
  '/signup',
];

for (const path of pages) {
  test(`${path || '/'} is light enough, and knows its translations`, async ({ page, site }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    const scripts = [];
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.body()),
    );
    await visit(page, path || '/');
    await expect(page.locator('h1')).toBeVisible();

    const bodies = await Promise.all(scripts);
    expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThanOrEqual(
      145_000,
    );
    expect(bodies.join()).not.toMatch(/ZodError|markdown-it|MongoClient|Temporal/);
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
      'href',
      site.url + (path || '/'),
    );
    await expect(page.locator('link[hreflang=de]')).toHaveAttribute(
      'href',
      `${site.url}/de${path}`,
    );
    await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /\w/);
  });
}

test('a cached page starts from five scripts, and the router renders it once', async ({ page }) => {
  // The router replaces the history's entry when it starts, and again for each further render.
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    history.replaceState = (...entry) => (performance.mark('replaced'), replace(...entry));
  });
  await visit(page, '/events/stargazing-night');
  await page.waitForLoadState('networkidle');
  expect(await page.evaluate(() => performance.getEntriesByName('replaced').length)).toBe(1);
  expect(await loadedScripts(page)).toHaveLength(5);
});

test('a page carries only its own messages, in one language', async ({ site }) => {
  const { text } = await site.visitor().get('/events');
  expect(text).toContain('Upcoming events');
  expect(text).not.toMatch(/Kommende Events|Join the waitlist/);
});

test('each route is cached, or not, as its strategy says', async ({ site }) => {
  const organiser = await site.organiser();
  const { token } = (await organiser.register('stargazing-night')).json.registration;
  const headersOf = async (path) =>
    (await organiser.get(path).then(() => organiser.get(path))).headers;

  for (const path of [
    '/',
    '/events',
    '/events/stargazing-night',
    '/calendar/2031/3',
    '/topics/design',
  ]) {
    const headers = await headersOf(path);
    expect([path, headers.get('x-nextjs-cache'), headers.get('cache-control')]).toEqual([
      path,
      expect.stringMatching(/HIT|STALE/),
      expect.stringContaining('s-maxage=60'),
    ]);
  }
  for (const path of ['/dashboard', `/tickets/${token}`]) {
    const headers = await headersOf(path);
    expect([headers.get('cache-control'), headers.get('referrer-policy')]).toEqual([
      'private, no-store',
      'strict-origin',
    ]);
    expect(headers.get('content-security-policy')).toMatch(
      /script-src 'self';.*frame-ancestors 'none'/,
    );
  }
});

test('a month under /events redirects to the calendar, and unknown things are 404s', async ({
  page,
  site,
}) => {
  await visit(page, '/de/events/2027/3');
  await expect(page).toHaveURL('/de/calendar/2027/3');
  await expect(page.locator('h1')).toHaveText('März 2027');

  for (const path of [
    '/events/nothing',
    '/events/%00',
    '/topics/nothing',
    '/calendar/2027/13',
    '/guides/nothing',
    '/tickets/nothing',
  ]) {
    expect([path, (await site.visitor().get(path)).status]).toEqual([path, 404]);
  }
  await visit(page, '/events/nothing');
  await expect(page.locator('h1')).toHaveText('This page does not exist');
});
