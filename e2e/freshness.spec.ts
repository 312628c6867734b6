import { expect, test } from './support/fixtures';

test('every edit is on the page by the next request, while readers keep it regenerating', async ({
  site,
}) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent();
  const paths = [`/events/${slug}`, `/de/events/${slug}`];
  let editing = true;
  const readers = [...paths, ...paths].map(async (path) => {
    for (let n = 0; editing && n < 3000; n++) await site.visitor().get(path);
  });

  try {
    for (let n = 0; n < 30; n++) {
      // The comment sets off a regeneration, which the edit then overlaps.
      await organiser.post(`/api/events/${slug}/comments`, {
        name: 'A',
        email: 'a@example.org',
        text: 'Again',
      });
      await organiser.patch(`/api/events/${slug}`, { title: `Edition ${n}.` });
      for (const { text } of await Promise.all(paths.map((path) => organiser.get(path))))
        expect(text).toContain(`Edition ${n}.`);
    }
  } finally {
    editing = false;
    await Promise.all(readers);
  }
});

test('lists follow a change, and a page that was a 404 appears once it is published', async ({
  startSite,
}) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent({
    title: 'Fresh',
    start: '2031-03-14',
    topics: ['New'],
    status: 'draft',
  });
  const paths = [
    '/',
    '/de/events',
    '/calendar/2031/3',
    '/topics/new',
    '/organisers/test-organiser?noscript=1',
    `/events/${slug}`,
  ];
  const showing = async () => {
    const pages = await Promise.all(paths.map((path) => site.visitor().get(path)));
    return paths.filter((_, n) => pages[n].text.includes('Fresh'));
  };

  expect(await showing()).toEqual([]);
  await organiser.patch(`/api/events/${slug}`, { status: 'published' });
  expect(await showing()).toEqual(paths);
  await organiser.delete(`/api/events/${slug}`);
  expect(await showing()).toEqual([]);
});

test('deleted and unpublished events stay gone after a restart', async ({ startSite }) => {
  const site = await startSite();
  const organiser = await site.organiser();
  const slugs = ['deleted', 'unpublished', 'kept'];
  for (const title of slugs) await organiser.createEvent({ title });
  const statuses = () =>
    Promise.all(slugs.map(async (slug) => (await organiser.get(`/events/${slug}`)).status));
  expect(await statuses()).toEqual([200, 200, 200]);

  await organiser.delete('/api/events/deleted');
  await organiser.patch('/api/events/unpublished', { status: 'draft' });
  await site.restart('SIGKILL');
  expect(await statuses()).toEqual([404, 404, 200]);
  expect((await organiser.get('/dashboard')).status).toBe(200);
});

test('the same build on another database shows none of the first one’s events', async ({
  site,
  startSite,
}) => {
  const paths = ['/', '/events', '/events/rooftop-jazz-at-sundown'];
  for (const path of paths) expect((await site.visitor().get(path)).text).toContain('Rooftop jazz');
  const other = await startSite();
  for (const path of paths)
    expect((await other.visitor().get(path)).text).not.toContain('Rooftop jazz');
  expect((await other.visitor().get('/')).text).toContain('No upcoming events');
});

test('a change made by a command shows on the running site', async ({ startSite }) => {
  const site = await startSite();
  const home = async () => (await site.visitor().get('/')).text;
  expect(await home()).not.toContain('Rooftop jazz');
  expect(site.run('demo').stdout).toContain('Added 20 demo events');
  await expect.poll(home).toContain('Rooftop jazz');
});
