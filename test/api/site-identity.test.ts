import sharp from 'sharp';
import { contactMessages } from '@/lib/features/contact/schema';
import { privacyOutline } from '@/lib/features/site/outline';
import { meta } from '@/lib/platform/db/meta';
import { collection } from '@/lib/platform/db/database';
import { newId } from '@/lib/platform/db/ids';
import { compose } from '@/lib/platform/mail/compose';
import { followChanges, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { loadEmbedPage } from '@/lib/screens/feeds/embed-page';
import { loadSiteSettings } from '@/lib/screens/site/settings-page';
import { loadWrittenPage } from '@/lib/screens/site/written-page';
import { addDemoEvents, removeDemoEvents } from '@/lib/workflows/demo/commands';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { withSettings } from '@/test/support/world';

const site = serveApi();
const visitor = site.visitor();
let administrator;
beforeAll(async () => (administrator = await signedIn(site, { administrator: true })));

const change = (fields) => administrator.patch('/api/site', fields);
const put = (path, body) => administrator.request('PUT', `/api/site/${path}`, body);
const identity = async (locale) => (await visitor.get(`/api/site/identity?locale=${locale}`)).json;
const svg = (content = '') =>
  Buffer.from(
    `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 2"><rect width="8" height="2" fill="red"/>${content}</svg>`,
  );

test('the checklist follows what has been set up', async () => {
  await addDemoEvents();
  expect(Object.values((await loadSiteSettings('en')).done)).not.toContain(true);

  await change({ name: 'Library' });
  await removeDemoEvents();
  await put('pages/imprint', { locale: 'de', title: 'Impressum', text: 'Markt 1' });
  await withSettings({ SMTP_URL: 'smtp://127.0.0.1:1', TURNOUT_LAB: 'off' }, async () => {
    expect(await loadSiteSettings('en')).toMatchObject({
      done: { name: true, address: false, mail: true, pages: false, demo: true },
      fixed: { labIsOff: true },
    });
    expect((await identity('en')).footer).toEqual([{ label: 'Impressum', url: '/pages/imprint' }]);
  });
  await administrator.delete('/api/site/pages/imprint');
});

test('a change that another instance announces is read again', async () => {
  await meta.updateOne({ _id: 'siteName' }, { $set: { value: 'Elsewhere' } });
  expect((await identity('en')).name).toBe('Library');
  const expiresAt = new Date(Date.now() + 3_600_000);
  await collection('pageChanges').insertOne({ _id: newId(), subjects: [WHOLE_SITE], expiresAt });
  await followChanges();
  expect((await identity('en')).name).toBe('Elsewhere');
});

test('texts and links follow the language, and fall back to the default one', async () => {
  await change({
    tagline: { de: 'Lies mit' },
    navigationLinks: ['/topics/art', '/calendar.ics', '/de/events'].map((url) => ({
      label: { en: 'Art', de: 'Kunst' },
      url,
    })),
  });
  expect((await identity('en')).tagline).toBe('Lies mit');
  expect((await identity('de')).navigation).toEqual(
    ['/de/topics/art', '/calendar.ics', '/de/events'].map((url) => ({ label: 'Kunst', url })),
  );
});

test('the default language must be offered, and answers a request that names none', async () => {
  expect((await change({ locales: ['de'] })).json.error.fields.defaultLocale).toMatch(/offered/);
  await change({ locales: ['de'], defaultLocale: 'de' });
  expect((await visitor.get('/api/feeds/sitemap')).text).not.toContain('hreflang="en"');
  expect((await visitor.delete('/api/site/pages/terms')).json.error.message).toMatch(/Bitte/);

  await change({ locales: null });
  expect((await visitor.get('/api/feeds/sitemap')).text).toContain('/home</loc>');
  await change({ defaultLocale: 'en' });
});

describe('a page', () => {
  test('is Markdown without HTML, and stands in for languages that it lacks', async () => {
    const text = '**Wir** <script>alert(1)</script>';
    expect((await put('pages/privacy', { locale: 'de', title: 'Daten', text })).status).toBe(200);
    expect(loadWrittenPage('privacy', 'en')).toEqual({
      title: 'Daten',
      language: 'de',
      html: '<p><strong>Wir</strong> &lt;script&gt;alert(1)&lt;/script&gt;</p>\n',
    });

    await put('pages/privacy', { locale: 'en', title: 'Privacy', text });
    expect((await identity('en')).formLinks).toEqual([{ label: 'Privacy', url: '/pages/privacy' }]);
    await administrator.delete('/api/site/pages/privacy?locale=de');
    expect(loadWrittenPage('privacy', 'de').title).toBe('Privacy');
    await administrator.delete('/api/site/pages/privacy');
    expect(loadWrittenPage('privacy', 'en')).toBeNull();
  });

  test('is refused with a bad name, language or title', async () => {
    const page = { locale: 'en', title: 'Hours', text: 'Daily' };
    expect((await put('pages/My%20Page', page)).json.error.fields.name).toMatch(/small letters/);
    const { fields } = (await put('pages/hours', { ...page, locale: 'xx', title: ' ' })).json.error;
    expect(Object.keys(fields)).toEqual(['locale', 'title']);
  });

  test('is refused as the twenty-first, while the others can still be edited', async () => {
    const page = { locale: 'en', title: 'Page', text: 'Text' };
    for (let n = 0; n < 20; n++) await put(`pages/p${n}`, page);
    expect((await put('pages/one-more', page)).json.error.code).toBe('too_many_pages');
    expect((await put('pages/p0', { ...page, locale: 'de' })).status).toBe(200);
    for (let n = 0; n < 20; n++) await administrator.delete(`/api/site/pages/p${n}`);
  });

  test('about privacy can start from an outline with the periods of this site', async () => {
    await change({ retention: { contact: 45 } });
    expect(privacyOutline('en')).toContain('deleted 45 days after you wrote');
  });
});

describe('a logo', () => {
  test('in SVG is drawn sharp and keeps nothing that could run', async () => {
    const { logo } = (await put('pictures/logo', svg('<script>alert(1)</script>'))).json;
    const { bytes, headers } = await visitor.get(logo.replace('/site/', '/api/site/files/'));
    expect(await sharp(bytes).metadata()).toMatchObject({ format: 'png', width: 480, height: 120 });
    expect(headers.get('cache-control')).toContain('max-age=31536000');

    await put('pictures/icon', svg('<script>alert(1)</script>'));
    const icon = await visitor.get('/api/site/files/icon.svg?v=outdated');
    expect(icon.text).toMatch(/^<svg [^<]+<image [^<]+base64,[\w+/=]+"\/><\/svg>$/);
    expect(icon.headers.get('cache-control')).toContain('max-age=0');
  });

  test('is attached to mail, which links the legal pages and no others', async () => {
    await change({ name: 'Books & <b>', accent: '#0b6e4f' });
    await put('pages/imprint', { locale: 'de', title: 'Impressum', text: 'Markt 1' });
    await put('pages/hours', { locale: 'de', title: 'Zeiten', text: 'Täglich' });
    const letter = { subject: 'Hello', paragraphs: ['Hello'] };
    const mail = await compose({ _id: 'id', to: newAddress(), locale: 'de' }, letter);
    expect(mail.attachments).toMatchObject([{ cid: 'logo@site' }]);
    expect(mail.html).toMatch(/#0b6e4f.*cid:logo@site.*alt="Books &#38; &#60;b&#62;"/);
    for (const part of [mail.text, mail.html])
      expect(part.match(/\/de\/pages\/\w+/g)).toEqual(['/de/pages/imprint']);
  });

  test.each([
    ['picture_format', Buffer.from('GIF89a')],
    ['picture_unreadable', Buffer.from('<svg><g')],
    ['too_large', Buffer.alloc(2 * 2 ** 20 + 1)],
  ])('is refused with %s', async (code, file) => {
    expect((await put('pictures/logo', file)).json.error.code).toBe(code);
  });

  test('can be removed', async () => {
    await administrator.delete('/api/site/pictures/logo');
    expect((await visitor.get('/api/site/files/logo.png')).status).toBe(404);
  });
});

test('a report names its event, and still arrives when that has gone', async () => {
  const { slug } = await administrator.createEvent({ title: 'Dubious' });
  const draft = await administrator.createEvent({ title: 'Secret', status: 'draft' });
  const received = async (event) => {
    const email = newAddress();
    await visitor.postForm('/api/contact', { name: 'Reader', email, message: 'Spam', event });
    return (await contactMessages.findOne({ email })).message;
  };
  expect(await received(slug)).toMatch(/“Dubious”\nhttp\S+\/events\/dubious\n\nSpam$/);
  expect(await received(draft.slug)).toBe('Spam');
  expect(await received('gone')).toBe('Spam');
});

test('an embedded month keeps to its topic, and forgives a mistyped month', async () => {
  const day = inDays(40);
  await administrator.createEvent({ title: 'Poems', start: day, topics: ['Reading'] });
  await administrator.createEvent({ title: 'Chess', start: day });
  const query = { view: 'month', month: day.slice(0, 7), topic: 'reading' };
  const { month } = await loadEmbedPage(query, 'en');
  expect(month.days.flatMap(({ events }) => events)).toMatchObject([{ title: 'Poems' }]);

  const mistyped = await loadEmbedPage({ ...query, month: 'soon' }, 'en');
  expect(mistyped.month.days.map(({ date }) => date)).toContain(inDays(0));
});
