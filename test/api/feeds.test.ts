import ical from 'node-ical';
import { SaxesParser } from 'saxes';
import { sitemap, sitemapPart } from '@/lib/screens/feeds/sitemap';
import { locales } from '@/lib/platform/i18n/locales';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';

const site = serveApi();
const hostile = 'Tom & <b>Jo</b>; "x", \\n ]]>';
let organiser;

const get = (path, headers?) => site.visitor().get(`/api/feeds/${path}`, headers);
const titlesIn = async (path) =>
  Object.values(ical.sync.parseICS((await get(path)).text))
    .filter(({ type }) => type === 'VEVENT')
    .map(({ summary }) => summary)
    .sort();

/** The texts of one kind of element. It throws unless the document is well-formed. */
function textsOf(xml, name) {
  const parser = new SaxesParser({ xmlns: true });
  const found = [];
  let text = '';
  parser.on('text', (more) => (text = more));
  parser.on('closetag', (tag) => tag.local === name && found.push(text));
  parser.write(xml).close();
  return found;
}

beforeAll(async () => {
  organiser = await site.organiser('Feed Club');
  await organiser.createEvent({
    title: 'Open',
    topics: ['Jazz'],
    onlineUrl: 'https://example.org/secret',
    description: 'a\nEND:VEVENT\n<script>',
  });
  await organiser.createEvent({ title: 'Last week', start: inDays(-7) });
  await organiser.createEvent({ title: 'Last year', start: inDays(-365) });
  await organiser.createEvent({ title: 'Hidden', status: 'draft', topics: ['Jazz', 'Plans'] });
  await organiser.createEvent({ title: 'Hidden by link', unlisted: true, topics: ['Jazz'] });
  await organiser.createEvent({ title: 'Off', status: 'cancelled' });
  await (await site.organiser('Other Club')).createEvent({ title: 'Elsewhere', summary: hostile });
});

test('each calendar holds its listed events, from the recent past on', async () => {
  expect(await titlesIn('calendar')).toEqual(['Elsewhere', 'Last week', 'Open']);
  expect(await titlesIn('topics/jazz')).toEqual(['Open']);
  expect(await titlesIn('organisers/feed-club')).toEqual(['Last week', 'Open']);
  expect((await get('events/off')).text).toContain('STATUS:CANCELLED');
});

test.each([
  'events/hidden',
  'events/none',
  'topics/plans',
  'organisers/nobody',
  'sitemap/2',
  'sitemap/0',
])('%s is not found', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test.each([
  'calendar',
  'events/open',
  'topics/jazz',
  'organisers/feed-club',
  'atom',
  'sitemap',
  'robots',
])('%s shows nothing private, may be read by any site, and is not sent twice', async (path) => {
  const { status, text, headers } = await get(path);
  expect([status, headers.get('access-control-allow-origin')]).toEqual([200, '*']);
  for (const secret of ['example.org/secret', organiser.email, 'Hidden', '/hidden'])
    expect(text).not.toContain(secret);
  // Left alone, fetch adds "no-cache" to a conditional request, which forbids a 304.
  const again = await get(path, {
    'if-none-match': headers.get('etag'),
    'cache-control': 'max-age=0',
  });
  expect([again.status, again.text]).toEqual([304, '']);
});

test('an edit shows at once, with a new ETag, the same UID and a higher SEQUENCE', async () => {
  const before = await get('topics/jazz');
  await organiser.patch('/api/events/open', { location: 'Cellar' });
  const after = await get('topics/jazz');
  expect(after.headers.get('etag')).not.toBe(before.headers.get('etag'));
  expect(after.text.match(/UID:.*/)[0]).toBe(before.text.match(/UID:.*/)[0]);
  expect([before.text, after.text].map((text) => text.match(/SEQUENCE:(\d+)/)[1])).toEqual([
    '0',
    '1',
  ]);
});

test("the Atom feed lists upcoming events in either language, and users' text stays text", async () => {
  const { text, headers } = await get('atom');
  expect(headers.get('content-type')).toBe('application/atom+xml; charset=utf-8');
  expect(textsOf(text, 'title')).toEqual(['Turnout', 'Open', 'Elsewhere']);
  expect(textsOf(text, 'summary')[1]).toContain(hostile);
  expect(textsOf(text, 'content').join()).not.toMatch(/<script|<b>/);
  expect((await get('atom?locale=de')).text).toContain('/de/events/open');
});

test('the sitemap names every public page in every language, and splits without losing one', async () => {
  const whole = textsOf((await get('sitemap')).text, 'loc');
  expect(whole.map((url) => new URL(url).pathname)).toEqual(
    expect.arrayContaining([
      '/',
      '/de',
      '/de/events/last-year',
      '/fr/events/last-year',
      '/topics/jazz',
      '/organisers/other-club',
      '/guides/importing',
    ]),
  );

  const parts = textsOf(await sitemap(4), 'loc');
  expect(parts).toHaveLength(Math.ceil(whole.length / locales.length / 4));
  const texts = await Promise.all(
    parts.map((url) => sitemapPart(Number(url.match(/sitemap-(\d+)\.xml$/)[1]), 4)),
  );
  expect(texts.flatMap((text) => textsOf(text, 'loc'))).toEqual(whole);
});

test('robots.txt names the sitemap and keeps crawlers from personal pages', async () => {
  const lines = (await get('robots')).text.split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'Disallow: /de/tickets/',
      expect.stringMatching(/^Sitemap: http.*\/sitemap\.xml$/),
    ]),
  );
});
