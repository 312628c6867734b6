import sharp from 'sharp';
import { loadEvents } from '@/lib/workflows/admin/events';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { join, signedIn } from '@/test/support/people';
import { sweepUploads } from '@/lib/workflows/publishing/sweep-covers';

const site = serveApi();
const visitor = site.visitor();
let administrator;
beforeAll(async () => (administrator = await signedIn(site, { administrator: true })));

const suspend = ({ id }, suspended) =>
  administrator.patch(`/api/admin/accounts/${id}`, { suspended });
const found = async (search) =>
  (await loadEvents({ q: '', limit: 20, ...search }, 'en')).events.map(({ title }) => title);

async function upload(client) {
  const create = { width: 40, height: 20, channels: 3, background: 'red' } as const;
  const image = await sharp({ create }).png().toBuffer();
  return (await client.post('/api/uploads', image, { 'content-type': 'image/png' })).json.upload.id;
}

test('a suspension takes events and covers down, and lifting it brings back each as it was', async () => {
  const [owner, partner] = [await signedIn(site), await signedIn(site)];
  const id = await upload(owner);
  const variants = [
    { cover: { id } },
    { unlisted: true },
    { status: 'cancelled' },
    { status: 'draft' },
  ];
  const slugs = [];
  for (const fields of variants)
    slugs.push((await owner.createEvent({ title: 'Dubious', ...fields })).slug);
  await join(owner, slugs[0], partner, 'co-organiser');
  const read = async () => ({
    events: await Promise.all(
      slugs.map(async (slug) => (await visitor.get(`/api/events/${slug}`)).json.event?.status),
    ),
    listed: (await visitor.get('/api/events?q=dubious')).json.events.length,
    cover: (await visitor.get(`/api/uploads/${id}`)).status,
    social: (await visitor.get(`/api/covers/${slugs[0]}.jpg`)).status,
  });
  const before = await read();
  expect(before).toMatchObject({ listed: 1, cover: 200, social: 200 });

  await suspend(owner, true);
  await suspend(owner, true);
  expect(await read()).toEqual({
    events: Array(4).fill(undefined),
    listed: 0,
    cover: 404,
    social: 404,
  });
  expect((await partner.patch(`/api/events/${slugs[0]}`, { status: 'published' })).status).toBe(
    404,
  );
  expect(await found({ q: 'dubious' })).toHaveLength(3);

  await suspend(owner, false);
  expect(await read()).toEqual(before);
  expect((await partner.patch(`/api/events/${slugs[0]}`, { summary: 'Back' })).status).toBe(200);
});

test('a suspended account’s picture also leaves the social image of someone else’s event', async () => {
  const [owner, uploader] = [await signedIn(site), await signedIn(site)];
  const { slug } = await owner.createEvent({ cover: { id: await upload(uploader) } });
  const image = () => visitor.get(`/api/covers/${slug}.jpg`);
  const before = await image();
  await suspend(uploader, true);
  const after = await image();
  expect([after.status, after.bytes.equals(before.bytes)]).toEqual([200, false]);
});

test('a deleted event’s cover goes with the next sweep, unless another event has it', async () => {
  const owner = await signedIn(site);
  const cover = { id: await upload(owner) };
  const statuses = [];
  for (const { slug } of [await owner.createEvent({ cover }), await owner.createEvent({ cover })]) {
    await administrator.delete(`/api/events/${slug}`);
    await sweepUploads();
    statuses.push((await visitor.get(`/api/uploads/${cover.id}`)).status);
  }
  expect(statuses).toEqual([200, 404]);
});

test('an administrator finds unlisted and past events, by words, by link and by account', async () => {
  const owner = await signedIn(site);
  const on = (days) => `${inDays(days)}T10:00`;
  const { slug } = await owner.createEvent({ title: 'Zebra hidden', unlisted: true, start: on(2) });
  await owner.createEvent({ title: 'Zebra past', start: on(-9) });
  await owner.createEvent({ title: 'Zebra draft', status: 'draft', start: on(3) });

  expect((await found({})).filter((title) => title.startsWith('Zebra'))).toEqual(['Zebra hidden']);
  expect(await found({ q: 'zebra' })).toEqual(['Zebra hidden', 'Zebra past']);
  expect(await found({ q: `${site.url}/de/events/${slug}?fbclid=1` })).toEqual(['Zebra hidden']);
  expect(await found({ account: owner.id })).toEqual(['Zebra draft', 'Zebra hidden', 'Zebra past']);
});
