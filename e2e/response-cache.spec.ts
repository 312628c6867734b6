import sharp from 'sharp';
import { newAddress } from '@/test/support/client';
import { expect, test } from './support/fixtures';

/** Only a copy knows its compressed length before it is sent. */
const isCopy = ({ headers }) => headers.has('content-encoding') && headers.has('content-length');

test('a shared link gets the same page from a copy, which follows its own event only', async ({
  site,
}) => {
  const organiser = await site.organiser();
  const [{ slug }, other] = [await organiser.createEvent(), await organiser.createEvent()];
  const first = await organiser.get(`/events/${slug}?fbclid=mine`);
  await organiser.patch(`/api/events/${other.slug}`, { title: 'Elsewhere' });

  const copy = await site.visitor().get(`/events/${slug}?utm_source=news&fbclid=theirs`);
  expect([isCopy(first), isCopy(copy), copy.text]).toEqual([false, true, first.text]);
  expect(copy.text).not.toMatch(new RegExp(`fbclid|${organiser.email}`));
  for (const name of ['content-security-policy', 'cache-control', 'etag', 'set-cookie'])
    expect(copy.headers.get(name)).toBe(first.headers.get(name));
  expect(copy.headers.get('x-request-id')).not.toBe(first.headers.get('x-request-id'));

  await organiser.patch(`/api/events/${slug}`, { title: 'Edited' });
  expect((await site.visitor().get(`/events/${slug}?fbclid=again`)).text).toContain('Edited');
});

test('polled seats and comments are right by the next request, and the page follows', async ({
  site,
}) => {
  const organiser = await site.organiser();
  const { slug } = await organiser.createEvent({ capacity: 100 });
  const paths = [`/events/${slug}`, `/api/events/${slug}/seats`, `/api/events/${slug}/comments`];
  let isRushing = true;
  const readers = [...paths, ...paths].map(async (path) => {
    for (let n = 0; isRushing && n < 3000; n++) await site.visitor().get(path);
  });

  try {
    for (let n = 1; n <= 20; n++) {
      await organiser.register(slug);
      expect((await organiser.seats(slug)).taken).toBe(n);
    }
    await organiser.post(paths[2], { name: 'A', email: newAddress(), text: 'Just in' });
    expect((await organiser.get(paths[2])).text).toContain('Just in');
  } finally {
    isRushing = false;
    await Promise.all(readers);
  }
  await organiser.get(paths[0]);
  await organiser.register(slug);
  await expect.poll(async () => (await organiser.get(paths[0])).text).toContain('"taken":21');

  await organiser.patch(`/api/events/${slug}`, { status: 'cancelled' });
  const reasonIn = async (language) => {
    const response = await fetch(site.url + paths[1], { headers: { 'accept-language': language } });
    return (await response.json()).closed.message;
  };
  expect(await reasonIn('de')).not.toBe(await reasonIn('en'));
});

test('what is personal, and the lab’s specimens, never come from a copy', async ({ site }) => {
  const organiser = await site.organiser();
  const { token } = (await organiser.register('stargazing-night')).json.registration;
  const labs = ['isr', 'on-demand', 'ssg', 'ssr'].map((name) => `/rendering/${name}`);
  for (const path of ['/dashboard', `/tickets/${token}`, '/search?q=jazz', ...labs]) {
    const again = await organiser.get(path).then(() => organiser.get(path));
    expect([path, again.status, isCopy(again)]).toEqual([path, 200, false]);
  }
  for (const path of ['/', '/calendar.ics', '/feed.xml', '/sitemap.xml'])
    await expect.poll(async () => isCopy(await organiser.get(path)), path).toBe(true);
});

test('scripts and styles come in Brotli, gzip or plain, and are the same in each', async ({
  site,
}) => {
  const { text } = await site.visitor().get('/');
  for (const kind of ['js', 'css']) {
    const url = site.url + text.match(new RegExp(`/_next/static/chunks/[^"]+\\.${kind}`))[0];
    const answers = [];
    for (const encoding of ['br', 'gzip', 'identity', 'br', 'gzip']) {
      const response = await fetch(url, { headers: { 'accept-encoding': encoding } });
      const header = (name) => response.headers.get(name);
      expect(header('content-encoding') ?? 'identity').toBe(encoding);
      answers.push([header('content-type'), header('cache-control'), await response.text()].join());
    }
    expect(new Set(answers).size).toBe(1);
  }
});

test('a resized cover is kept for each format that browsers accept', async ({ site }) => {
  const organiser = await site.organiser();
  const create = { width: 800, height: 400, channels: 3, background: 'teal' } as const;
  const png = await sharp({ create }).png().toBuffer();
  const { id } = (await organiser.post('/api/uploads', png)).json.upload;
  await organiser.createEvent({ cover: { id, alt: '' } });
  const url = `${site.url}/_next/image?url=/api/uploads/${id}&w=384&q=75`;
  const types = [];
  for (const accept of ['image/webp', 'image/png', 'image/webp'])
    types.push((await fetch(url, { headers: { accept } })).headers.get('content-type'));
  expect(types).toEqual(['image/webp', 'image/jpeg', 'image/webp']);
});
