import { expect, test, visit } from './support/fixtures';
import { changeData, setInDatabase, specimen } from './support/lab';

const EVERY_QUARTER_SECOND = { intervals: [250], timeout: 30_000 };

/** Waits for the timed page to be regenerated, so that its 10 seconds have only just begun. */
async function newlyCached(visitor, name) {
  const version = await changeData(visitor);
  await expect.poll(() => specimen(visitor, name), EVERY_QUARTER_SECOND).toMatchObject({ version });
  return specimen(visitor, name);
}

for (const name of ['static', 'ssg']) {
  test(`${name} stays as the build made it`, async ({ site }) => {
    const before = await specimen(site.visitor(), name);
    await changeData(site.visitor());
    expect(before).toMatchObject({ version: 1, cache: name === 'ssg' ? 'HIT' : null });
    expect(await specimen(site.visitor(), name)).toEqual(before);
  });
}

test('SSR is rendered for each request', async ({ site }) => {
  const version = await changeData(site.visitor());
  const first = await specimen(site.visitor(), 'ssr');
  expect(first).toMatchObject({ version, cache: null });
  expect((await specimen(site.visitor(), 'ssr')).renderedAt).not.toBe(first.renderedAt);
});

test('timed ISR is cached for 10 seconds, then stale, then fresh', async ({ site }) => {
  const visitor = site.visitor();
  const old = await newlyCached(visitor, 'isr');
  const version = await changeData(visitor);
  const seen = new Set();
  await expect
    .poll(async () => {
      const page = await specimen(visitor, 'isr');
      seen.add(`${page.cache} ${page.version}`);
      return page.version;
    }, EVERY_QUARTER_SECOND)
    .toBe(version);

  expect([...seen]).toEqual([`HIT ${old.version}`, `STALE ${old.version}`, `HIT ${version}`]);
  const { renderedAt } = await specimen(visitor, 'isr');
  expect(Date.parse(renderedAt) - Date.parse(old.renderedAt)).toBeGreaterThanOrEqual(10_000);
});

test('on-demand ISR is in the cache when the write returns, and right after a restart', async ({
  startSite,
}) => {
  const site = await startSite();
  const versions = await Promise.all([1, 2, 3, 4].map(() => changeData(site.visitor())));
  const version = Math.max(...versions);
  for (const path of ['/rendering/on-demand', '/de/rendering/on-demand']) {
    const page = await specimen(site.visitor(), path);
    expect(page).toMatchObject({ version, cache: 'HIT' });
    expect(await specimen(site.visitor(), path)).toEqual(page);
  }
  await site.restart();
  expect(await specimen(site.visitor(), 'on-demand')).toMatchObject({ version });
});

test('client-side SWR has no data in its HTML, and follows changes', async ({ page, site }) => {
  expect(await specimen(site.visitor(), 'csr')).toMatchObject({ status: 200, version: null });
  await visit(page, '/rendering/csr');
  await page.locator('[data-version]').waitFor();
  const version = await changeData(site.visitor());
  await expect(page.locator('[data-version]')).toHaveAttribute('data-version', `${version}`);
});

test('ISR with SWR sends the cached list, and shows the current one', async ({ page, site }) => {
  const old = await newlyCached(site.visitor(), 'hybrid');
  const version = await changeData(site.visitor());
  const response = await visit(page, '/rendering/hybrid');
  expect(await response.text()).toContain(`data-version="${old.version}"`);
  await expect(page.locator('[data-version]')).toHaveAttribute('data-version', `${version}`);
});

test('the fallback modes differ only for an id that was not built ahead', async ({
  startSite,
  page,
}) => {
  const site = await startSite();
  const version = await changeData(site.visitor());
  const get = (path) => specimen(site.visitor(), `fallback-${path}`);
  for (const path of ['false/1', 'false/2', 'true/1', 'true/2', 'blocking/1', 'blocking/2'])
    expect(await get(path)).toMatchObject({ cache: 'HIT', version: 1 });

  expect(await get('false/3')).toMatchObject({ status: 404 });

  expect(await get('blocking/100')).toMatchObject({ cache: 'MISS', version });
  expect(await get('blocking/100')).toMatchObject({ cache: 'HIT', version });
  for (const id of ['101', '0', '01', 'x']) expect((await get(`blocking/${id}`)).status).toBe(404);

  expect(await get('true/3')).toMatchObject({ status: 200, version: null });
  await visit(page, `${site.url}/rendering/fallback-true/3`);
  await expect(page.locator('[data-version]')).toHaveAttribute('data-version', `${version}`);
  expect(await get('true/3')).toMatchObject({ cache: 'HIT', version });
});

test('a failed regeneration keeps the last good page, until one succeeds', async ({
  startSite,
}) => {
  const site = await startSite();
  const visitor = site.visitor();
  const good = await newlyCached(visitor, 'isr');
  const store = (changes) => setInDatabase(site, 'lab', { _id: 'counter' }, { changes });

  await store('damaged');
  await expect
    .poll(async () => {
      expect(await specimen(visitor, 'isr')).toMatchObject({
        status: 200,
        renderedAt: good.renderedAt,
      });
      return site.output;
    }, EVERY_QUARTER_SECOND)
    .toContain('expected number');
  expect(await specimen(visitor, 'isr')).toMatchObject({
    status: 200,
    renderedAt: good.renderedAt,
  });
  expect((await specimen(visitor, 'ssr')).status).toBe(500);

  await store(41);
  await expect
    .poll(() => specimen(visitor, 'isr'), EVERY_QUARTER_SECOND)
    .toMatchObject({ version: 42 });
});

test('draft mode bypasses the cache for one page and one visitor', async ({ site }) => {
  const draft = await (await site.organiser()).createEvent({ status: 'draft' });
  const visitor = site.visitor();
  const version = await changeData(visitor);
  await visitor.post('/api/rendering/draft', { draftMode: 'on' });

  const first = await specimen(visitor, 'draft');
  expect(first.version).toBe(version);
  expect((await specimen(visitor, 'draft')).renderedAt).not.toBe(first.renderedAt);
  expect(await specimen(site.visitor(), 'draft')).toMatchObject({ version: 1 });
  expect(await specimen(visitor, 'ssg')).toMatchObject({ version: 1 });
  expect((await visitor.get(`/events/${draft.slug}`)).status).toBe(404);
  expect((await visitor.get('/events')).headers.get('cache-control')).toContain('s-maxage');

  // Next's own cookie would bypass the cache everywhere.
  const { headers, text } = await visitor.get('/rendering/draft');
  expect(JSON.stringify([...headers, ...visitor.cookies, text])).not.toContain('prerender_bypass');
});

test('/api/revalidate regenerates a page in both languages', async ({ startSite }) => {
  const site = await startSite({ TURNOUT_REVALIDATE_SECRET: 'secret' });
  const visitor = site.visitor();
  const { slug } = await (await site.organiser()).createEvent({ title: 'Before' });
  const pages = [`/events/${slug}`, `/de/events/${slug}`];
  for (const path of pages) await visitor.get(path);
  await setInDatabase(site, 'events', { slug }, { title: 'After' });
  expect((await visitor.get(pages[1])).text).toContain('<h1>Before');

  const revalidate = (...paths) =>
    visitor.post('/api/revalidate', { paths }, { authorization: 'Bearer secret' });
  const version = await changeData(visitor);
  expect((await revalidate(pages[0], '/', '/rendering/ssg')).status).toBe(200);
  for (const path of pages) {
    const { text, headers } = await visitor.get(path);
    expect([text.includes('<h1>After'), headers.get('x-nextjs-cache')]).toEqual([true, 'HIT']);
  }
  expect(await specimen(visitor, 'ssg')).toMatchObject({ version });
  expect((await revalidate('/', '/guides/none')).json.error.fields).toEqual({
    'paths.1': expect.stringContaining('/guides/none was not regenerated'),
  });
});
