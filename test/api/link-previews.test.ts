import sharp from 'sharp';
import { findEvent } from '@/lib/features/events/queries';
import { typeset } from '@/lib/platform/typeset/typeset';
import { loadEventPage } from '@/lib/screens/events/event-page';
import { serveApi } from '@/test/support/api';
import { join, signedIn } from '@/test/support/people';

const site = serveApi();
const visitor = site.visitor();
let organiser;
beforeAll(async () => (organiser = await signedIn(site, { administrator: true })));

const shown = async (slug, locale = 'en') =>
  (await loadEventPage(await findEvent(slug), locale)).event;
const pictureAt = async (path) => (await visitor.get(`/api${path}`)).bytes;

async function previewAfter(slug, changes) {
  expect((await organiser.patch(`/api/events/${slug}`, changes)).status).toBe(200);
  const { socialImage } = await shown(slug);
  return { address: socialImage, picture: (await pictureAt(socialImage)).toString('base64') };
}

test('the picture and its address change with what it shows, and with nothing else', async () => {
  const { slug } = await organiser.createEvent();
  const seen = [await previewAfter(slug, {})];
  expect(await previewAfter(slug, { privateLocation: 'Mill Lane', capacity: 5 })).toEqual(seen[0]);
  for (const changes of [{ title: 'New' }, { start: '2040-01-01' }, { status: 'cancelled' }])
    seen.push(await previewAfter(slug, changes));
  for (const identity of [{ name: 'Town Hall' }, { accent: '#0b7a55' }]) {
    expect((await organiser.patch('/api/site', identity)).json.error).toBeUndefined();
    seen.push(await previewAfter(slug, {}));
  }
  for (const part of ['address', 'picture'])
    expect(new Set(seen.map((one) => one[part])).size).toBe(6);
  const german = await pictureAt((await shown(slug, 'de')).socialImage);
  expect(german.toString('base64')).not.toBe(seen[5].picture);
});

test('a draft has none, even if it has been drawn before', async () => {
  const { slug } = await organiser.createEvent();
  expect((await visitor.get(`/api/covers/${slug}.jpg`)).status).toBe(200);
  await organiser.patch(`/api/events/${slug}`, { status: 'draft' });
  expect((await organiser.get(`/api/covers/${slug}.jpg`)).status).toBe(404);
});

const missingIn = async (children) =>
  (await typeset({ type: 'div', props: { style: {}, children } }, 600, 100)).missing;

test.each([
  'Œuvres à Łódź – “Tiếng Việt” 5 €',
  'Концерт, Συναυλία',
  '부산재즈축제',
  '東京駅の音楽祭、爵士音乐节',
  'مهرجان פסטיבל',
  'हिन्दी कविता เทศกาล',
])('every character of %s is drawn', async (title) => {
  expect(await missingIn(title)).toBe('');
});

test('what no font has is left out: an emoji by itself, and letters with their whole title', async () => {
  expect(await missingIn('தமிழ்')).not.toBe('');
  const { slug } = await organiser.createEvent();
  const pictureOf = async (title) => (await previewAfter(slug, { title })).picture;
  expect((await pictureOf('Party 👩‍🎤 1')) === (await pictureOf('Party 1'))).toBe(true);
  expect((await pictureOf('தமிழ் இசை 2')) === (await pictureOf('ሙዚቃ'))).toBe(true);
});

test('a crowd that asks for one picture, under any addresses, has it drawn once', async () => {
  const { slug } = await organiser.createEvent();
  const encoded = jest.spyOn(sharp.prototype, 'jpeg');
  const ask = (_, n) => visitor.get(`/api/covers/${slug}.x${n}.jpg?v=${n}`);
  const replies = await Promise.all(Array.from({ length: 80 }, ask));
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
  expect(encoded).toHaveBeenCalledTimes(1);
  encoded.mockRestore();
});

test('a poster keeps its shape on the page, and its top edge in the preview', async () => {
  const poster = sharp({ create: { width: 500, height: 900, channels: 3, background: '#00f' } });
  const withEdge = await poster.extend({ top: 100, background: '#f00' }).png().toBuffer();
  const { id } = (await organiser.post('/api/uploads', withEdge)).json.upload;
  const { cover, socialImage } = await shown((await organiser.createEvent({ cover: { id } })).slug);
  expect(cover.style.aspectRatio).toBe(0.5);
  const spot = { left: 1020, top: 55, width: 1, height: 1 };
  const [red, , blue] = await sharp(await pictureAt(socialImage))
    .extract(spot)
    .raw()
    .toBuffer();
  expect([red > 230, blue < 30]).toEqual([true, true]);
});

test('co-organisers are hosts only if the event says so, and door staff never', async () => {
  const { slug } = await organiser.createEvent();
  const partner = await signedIn(site, { name: 'Partner' });
  await join(organiser, slug, partner, 'co-organiser');
  await join(organiser, slug, await signedIn(site), 'door');
  expect((await shown(slug)).coHosts).toEqual([]);
  await organiser.patch(`/api/events/${slug}`, { showHosts: true });
  expect((await shown(slug)).coHosts).toEqual([{ name: 'Partner', handle: null }]);
  await organiser.patch(`/api/admin/accounts/${partner.id}`, { suspended: true });
  expect((await shown(slug)).coHosts).toEqual([]);
});
