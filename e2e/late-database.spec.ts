import { MongoClient } from 'mongodb';
import { newAddress } from '@/test/support/client';
import { startMongod } from '@/test/support/mongod';
import { expect, test, visit } from './support/fixtures';

test('an edit that MongoDB carries out after the 503 still reaches the cached page', async ({
  startSite,
  mongodb,
}) => {
  test.skip(!mongodb, 'Concerns MongoDB');
  const mongod = await startMongod();
  const client = new MongoClient(mongod.uri);
  try {
    const site = await startSite({ MONGODB_URI: mongod.uri });
    const organiser = await site.organiser();
    const { slug } = await organiser.createEvent({ title: 'Before' });
    const pageText = async () => (await site.visitor().get(`/events/${slug}`)).text;
    expect(await pageText()).toContain('Before');

    // Writes queue up behind this lock, and are carried out when it is released.
    await client.db('admin').command({ fsync: 1, lock: true });
    expect((await organiser.patch(`/api/events/${slug}`, { title: 'Afterwards' })).status).toBe(
      503,
    );
    expect(await pageText()).toContain('Before');
    await client.db('admin').command({ fsyncUnlock: 1 });
    // The wait is far shorter than the timed revalidation.
    await expect.poll(pageText).toContain('Afterwards');
  } finally {
    await client.close();
    await mongod.remove();
  }
});

test('a form whose answer was lost can be sent again, and comments once', async ({
  page,
  site,
}) => {
  const { slug } = await (await site.organiser()).createEvent();
  await visit(page, `/events/${slug}`);
  const lose = async (route) => {
    if (route.request().method() !== 'POST') return route.fallback();
    await route.fetch();
    await route.fulfill({ status: 503 });
  };
  await page.route('**/comments', lose);

  const form = page.locator('form[action$="/comments"]');
  await form.getByLabel('Name').fill('Test Visitor');
  await form.getByLabel('Email address').fill(newAddress());
  await form.locator('textarea').fill('Only once, please');
  await form.getByRole('button').click();
  await expect(form.getByRole('alert')).toBeVisible();
  await page.unroute('**/comments', lose);
  const answered = page.waitForResponse((response) => response.status() === 201);
  await form.getByRole('button').click();
  await answered;
  expect(await site.visitor().all(`/api/events/${slug}/comments`, 'comments')).toHaveLength(1);
});
