import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { newAddress } from '@/test/support/client';
import { startMongod } from '@/test/support/mongod';
import { expect, test, visit } from './support/fixtures';
import { expectNothingLost, rush } from './support/rush';

test('SIGTERM finishes a request that is in flight', async ({ startSite }) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const event = await organiser.createEvent({ capacity: 50 });
  const slow = request(`${site.url}/api/events/${event.slug}/registrations`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', expect: '100-continue' },
  });
  await once(slow, 'continue');

  let stopping;
  const acknowledged = await rush([site], event.slug, {
    after: 20,
    fault: async () => void (stopping = site.stop()),
  });
  slow.end(JSON.stringify({ name: 'Slow', email: newAddress() }));
  expect((await once(slow, 'response'))[0].resume().statusCode).toBe(201);
  expect(await stopping).toBe(0);
  await site.start();
  await expectNothingLost(organiser, event, acknowledged);
});

test('when the embedded database cannot write, writes are refused and nothing is damaged', async ({
  startSite,
  mongodb,
}) => {
  test.skip(
    Boolean(mongodb) || process.platform !== 'linux',
    'Concerns the embedded database, and needs prlimit',
  );
  const site = await startSite();
  const organiser = await site.organiser();
  const event = await organiser.createEvent({ capacity: 50 });
  // The kernel then fails every write to a file, as it does on a full or read-only disk.
  const limitFiles = async (bytes) =>
    expect(spawnSync('prlimit', [`--pid=${site.process.pid}`, `--fsize=${bytes}:`]).status).toBe(0);

  const acknowledged = await rush([site], event.slug, { after: 30, fault: () => limitFiles(0) });
  expect((await organiser.register(event.slug)).json.error.code).toBe('database_away');
  expect((await organiser.get(`/events/${event.slug}`)).status).toBe(200);
  expect(site.output).toContain('The embedded database cannot be used');

  await limitFiles('unlimited');
  await expectNothingLost(organiser, event, acknowledged);
  await site.restart('SIGKILL');
  await expectNothingLost(organiser, event, acknowledged);
});

test.describe('MongoDB is away', () => {
  test.skip(({ mongodb }) => !mongodb, 'Concerns MongoDB');
  let mongod;
  test.beforeEach(async () => (mongod = await startMongod()));
  test.afterEach(() => mongod.remove());
  const recovers = (site) =>
    expect
      .poll(async () => (await site.visitor().get('/api/health')).status, { timeout: 40_000 })
      .toBe(200);

  /** Once the first client has been refused, the rest have nothing new to show. */
  const rushUntilRefused = (site, slug, fault) =>
    rush([site], slug, { after: 30, fault, untilRefused: true });

  for (const [how, leave, comeBack] of [
    ['killed', () => mongod.kill(), () => mongod.start()],
    ['frozen', async () => mongod.signal('SIGSTOP'), () => mongod.signal('SIGCONT')],
  ]) {
    test(`${how} in a rush: pages are served, writes refused, and all recovers`, async ({
      startSite,
    }) => {
      const site = await startSite({ MONGODB_URI: mongod.uri });
      const organiser = await site.organiser();
      const event = await organiser.createEvent({ capacity: 50, title: 'Still listed' });
      await organiser.get('/events');

      const acknowledged = await rushUntilRefused(site, event.slug, leave);
      const [list, write, session, live] = await Promise.all([
        organiser.get('/events'),
        organiser.register(event.slug),
        organiser.get('/api/auth/session'),
        organiser.get('/api/health/live'),
      ]);
      expect(list.text).toContain('Still listed');
      expect([write.status, write.json.error.code, live.status]).toEqual([
        503,
        'database_away',
        200,
      ]);
      expect(session.json.user.email).toBe(organiser.email);

      await comeBack();
      await recovers(site);
      await expectNothingLost(organiser, event, acknowledged);
    });
  }

  test('forms keep what was typed, with and without JavaScript', async ({
    page,
    browser,
    startSite,
  }) => {
    const site = await startSite({ MONGODB_URI: mongod.uri });
    const { slug } = await (await site.organiser()).createEvent();
    const plain = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
    await Promise.all([
      visit(page, `${site.url}/events/${slug}`),
      plain.goto(`${site.url}/events/${slug}`),
    ]);

    await mongod.kill();
    for (const each of [page, plain]) {
      await each.locator('#register').getByLabel('Name').fill('Patient');
      await each.locator('#register').getByLabel('Email address').fill(newAddress());
      await each.getByRole('button', { name: 'Register' }).click();
      await expect(each.getByText('The database is not available')).toBeVisible();
    }
    await mongod.start();
    await recovers(site);
    await page.getByRole('button', { name: 'Register' }).click();
    await plain.getByRole('button', { name: 'Send it again' }).click();
    for (const each of [page, plain])
      await expect(each.locator('main')).toContainText(/You’re in.*Patient/);
  });

  test('a site that started before the database comes up by itself', async ({ startSite }) => {
    await mongod.kill();
    const site = await startSite({ MONGODB_URI: mongod.uri, TURNOUT_DEMO: 'on' });
    await mongod.start();
    await recovers(site);
    await expect.poll(async () => (await site.visitor().get('/')).text).toContain('Rooftop jazz');
  });
});
