import { calendar, entry } from '@/test/support/calendars';
import { startOutsideServer } from '@/test/support/outside-server';
import { expect, expectAccessible, signInAs, test, visit } from './support/fixtures';

const settings = { TURNOUT_ALLOWED_HOSTS: '127.0.0.1' };
let outside;
test.beforeAll(async () => (outside = await startOutsideServer()));
test.afterAll(() => outside.stop());

test('an organiser adds a webhook and sees its deliveries', async ({ page, startSite }) => {
  const site = await startSite(settings);
  const organiser = await site.organiser();
  const receiver = outside.serve('ok');
  await signInAs(page, organiser);

  await visit(page, `${site.url}/dashboard/account#webhooks`);
  await page.getByLabel('Receiver’s address').fill(receiver);
  await page.getByRole('button', { name: 'Add webhook' }).click();
  await expect(page.getByLabel('Signing secret')).toHaveValue(/^whsec_/);

  await organiser.createEvent();
  await page.getByRole('link', { name: 'Manage' }).click();
  await page.waitForURL(/webhooks\//);
  await expect(async () => {
    await page.reload();
    const delivery = page.getByRole('listitem').filter({ hasText: 'event.created' });
    expect(await delivery.allTextContents()).toEqual([expect.stringContaining('Delivered')]);
  }).toPass();
  await expectAccessible(page);
});

test('SIGKILL on two instances, in a sync and in deliveries, loses and doubles nothing', async ({
  startSite,
}) => {
  test.setTimeout(180_000);
  const a = await startSite({ ...settings, SITE_URL: 'http://localhost' });
  const b = await startSite({ ...a.env, PORT: '' });
  const organiser = await a.organiser();
  const listed = () => b.visitor().all('/api/events?limit=100', 'events');

  // The receiver leaves its first request unanswered, so that one is in flight at the kill.
  const receiver = outside.serve((response) => received().length > 1 && response.end());
  const received = () => outside.requestsTo(receiver);
  const { webhook } = (await organiser.post('/api/webhooks', { url: receiver })).json;
  await organiser.post(`/api/webhooks/${webhook.id}/test`);
  await expect.poll(received).toHaveLength(1);

  // Two feeds list the same events, under different ids.
  const titles = Array.from({ length: 300 }, (_, n) => `Event ${n}`).sort();
  const feeds = ['first', 'second'].map((feed) =>
    outside.serve(calendar(...titles.map((title, n) => entry(`${feed}-${n}`, title)))),
  );
  await Promise.all(feeds.map((url) => organiser.post('/api/sources', { url })));
  while ((await b.visitor().get('/api/events?limit=1')).json.events.length === 0);
  await Promise.all([a.stop('SIGKILL'), b.stop('SIGKILL')]);

  await Promise.all([a.start(), b.start()]);
  const sources = async () => (await organiser.get('/api/sources')).json.sources;
  await expect.poll(sources, { timeout: 90_000 }).toMatchObject([{ total: 300 }, { total: 300 }]);
  expect((await listed()).map(({ title }) => title).sort()).toEqual(titles);
  // Each was read to subscribe and to sync, and the one that was interrupted once more.
  expect(feeds.flatMap(outside.requestsTo)).toHaveLength(5);

  const announced = () => {
    const byId = new Map(received().map(({ headers, body }) => [headers['webhook-id'], body]));
    return [...byId.values()].flatMap((body) => JSON.parse(body).data.event?.title ?? []).sort();
  };
  await expect.poll(announced, { timeout: 60_000 }).toEqual(titles);
  const tests = received().filter(({ body }) => body.includes('webhook.test'));
  expect(tests.map(({ headers }) => headers['webhook-id'])).toEqual(
    Array(2).fill(tests[0].headers['webhook-id']),
  );
});
