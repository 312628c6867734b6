import { contactMessages } from '@/lib/features/contact/schema';
import { findRefusedForm } from '@/lib/platform/http/refused-forms';
import { limits } from '@/lib/platform/http/rate-limits';
import { serveApi } from '@/test/support/api';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const visitor = site.visitor();
const message = { name: 'Visitor', email: 'visitor@example.org', message: 'Hello' };
const contact = (body = message, headers?) => visitor.post('/api/contact', body, headers);
const asJson = { 'content-type': 'application/json' };

test('a contact message is stored', async () => {
  expect((await contact({ ...message, message: 'Kept' })).status).toBe(201);
  expect(await contactMessages.findOne({ message: 'Kept' })).toMatchObject({
    email: message.email,
  });
});

test.each([
  [{ origin: 'https://elsewhere.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{}, 201],
])('a write with %j gets %i', async (headers, status) => {
  expect((await contact(message, headers)).status).toBe(status);
});

test('once SITE_URL is set, only its origin may write', async () => {
  expect((await contact(message, { origin: site.url })).status).toBe(201);
  await withSettings({ SITE_URL: 'https://events.example.org' }, async () => {
    expect((await contact(message, { origin: site.url })).status).toBe(403);
    expect((await contact(message, { origin: 'https://events.example.org' })).status).toBe(201);
  });
});

test.each(['{"name":', '[]', 'null'])('the body %s is malformed', async (body) => {
  const { status, json } = await contact(body, asJson);
  expect([status, json.error.code]).toEqual([400, 'malformed_body']);
});

test('a body past the limit is refused with the limit', async () => {
  const { status, json } = await contact({ ...message, message: 'x'.repeat(300_000) });
  expect([status, json.error.message]).toEqual([413, 'That is too large. The limit is 256 kB.']);
});

test('other methods and unknown routes are answered in JSON', async () => {
  const { status, headers } = await visitor.delete('/api/events');
  expect([status, headers.get('allow')]).toEqual([405, 'GET, POST']);
  expect((await visitor.get('/api/nothing/here')).json.error.code).toBe('route_not_found');
});

test('a filled honeypot stores nothing', async () => {
  expect((await contact({ ...message, message: 'Spam', subject_line: 'Buy' })).status).toBe(400);
  expect(await contactMessages.countDocuments({ message: 'Spam' })).toBe(0);
});

test.each([
  'a@b',
  'a b@example.org',
  'a@example.org, b@example.org',
  'a@example.org\nBcc: b@example.org',
])('%j is not an email address', async (email) => {
  expect((await contact({ ...message, email })).json.error.fields).toEqual({
    email: expect.stringContaining('email address'),
  });
});

test('errors come in the language that was asked for', async () => {
  const { json } = await contact({}, { 'accept-language': 'ja-JP, de;q=0.8, en;q=0.5' });
  expect(json.error.fields.name).toBe('Diese Angabe fehlt.');
});

test('a plain form is redirected to its outcome, and a refused one keeps what was typed', async () => {
  const accepted = await visitor.postForm('/api/contact', { ...message, locale: 'de' });
  expect([accepted.status, accepted.headers.get('location')]).toEqual([
    303,
    '/de/notices/message-sent',
  ]);

  const typed = { ...message, message: 'x'.repeat(6000) };
  const refused = await visitor.postForm('/api/contact', typed);
  const [, id] = refused.headers.get('location').match(/^\/retry\/(.+)/);
  expect(await findRefusedForm(id)).toMatchObject({
    form: 'contact',
    values: typed,
    error: { fields: { message: 'Use at most 5,000 characters.' } },
  });
});

test('the rate limit counts by address, believes only trusted proxies, and ends with its window', async () => {
  const from = (address) => contact(message, { 'x-forwarded-for': address });
  setClock(Date.now() + 3_600_000);
  for (let n = 0; n < limits.contact.max; n++)
    expect((await from(`192.0.2.${n}`)).status).toBe(201);
  const { status, headers } = await from('192.0.2.200');
  expect([status, headers.get('retry-after')]).toEqual([429, '600']);

  await withSettings({ TURNOUT_TRUSTED_PROXIES: '1' }, async () => {
    expect((await from('192.0.2.200')).status).toBe(201);
    expect((await from('192.0.2.200, 127.0.0.1')).status).toBe(429);
  });
  await withSettings({ TURNOUT_RATE_LIMIT: 'off' }, async () =>
    expect((await contact()).status).toBe(201),
  );
  setClock(Date.now() + 600_000);
  expect((await contact()).status).toBe(201);
});
