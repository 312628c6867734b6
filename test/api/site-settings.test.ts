import { meta } from '@/lib/platform/db/meta';
import { readSite, signupMode } from '@/lib/platform/site/store';
import { serveApi } from '@/test/support/api';
import { newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { withSettings } from '@/test/support/world';

const site = serveApi();
let administrator;
beforeAll(async () => (administrator = await signedIn(site, { administrator: true })));

const change = (fields) => administrator.patch('/api/site', fields);
const read = async () => (await site.visitor().get('/api/site')).json;

test('a write that comes before the settings were read does not find sign-up open', async () => {
  await meta.insertOne({ _id: 'siteSignup', value: 'invite' });
  const account = { name: 'Early', email: newAddress(), password: PASSWORD };
  expect((await site.visitor().post('/api/accounts', account)).json.error.code).toBe(
    'signup_closed',
  );
  await meta.deleteOne({ _id: 'siteSignup' });
});

test('a site of format 1 keeps its name, and has the defaults for the rest', async () => {
  await meta.insertOne({ _id: 'siteName', value: 'Harbour Events' });
  await readSite();
  expect(await read()).toMatchObject({
    name: 'Harbour Events',
    accent: null,
    signup: 'open',
    retention: { attendees: null, commenters: null, contact: null, unverified: null },
  });
});

test('a change leaves the other settings alone, and null brings back the default', async () => {
  await Promise.all([
    change({ name: 'Library', accent: '#0A5', retention: { contact: 30 } }),
    change({ tagline: 'Read on', timeZone: 'europe/berlin' }),
  ]);
  await change({ retention: { attendees: '90' }, tagline: null });
  expect(await read()).toMatchObject({
    name: 'Library',
    accent: '#00aa55',
    tagline: null,
    timeZone: 'Europe/Berlin',
    retention: { attendees: 90, commenters: null, contact: 30, unverified: null },
  });
});

test('TURNOUT_SIGNUP wins over the stored mode, but only while it is set', async () => {
  await change({ signup: 'review' });
  await withSettings({ TURNOUT_SIGNUP: 'open' }, async () => expect(signupMode()).toBe('open'));
  expect(signupMode()).toBe('review');
});

test.each([
  [{ name: ' ' }, 'name', /required/],
  [{ accent: 'red;}body{display:none' }, 'accent', /colour/],
  [{ tagline: 'x'.repeat(201) }, 'tagline', /at most 200/],
  [{ timeZone: 'Mars/Olympus' }, 'timeZone', /time zone/],
  [{ signup: 'closed' }, 'signup', /open, review, invite/],
  [{ retention: { contact: 0 } }, 'retention.contact', /lowest/],
  [{ footerLinks: [{ label: 'x', url: 'javascript:alert(1)' }] }, 'footerLinks.0.url', /https/],
  [{ footerLinks: [{ label: 'x', url: '/\\example.org' }] }, 'footerLinks.0.url', /https/],
  [{ footerLinks: [{ label: { de: ' ' }, url: '/' }] }, 'footerLinks.0.label', /required/],
])('%j is refused', async (fields, field, message) => {
  const { status, json } = await change(fields);
  expect(status).toBe(422);
  expect(json.error.fields[field]).toMatch(message);
});
