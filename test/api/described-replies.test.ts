import { once } from 'node:events';
import { createServer } from 'node:http';
import Ajv from 'ajv/dist/2020';
import sharp from 'sharp';
import { sign } from '@/lib/platform/db/signature';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';

process.env.TURNOUT_ALLOWED_HOSTS = '127.0.0.1';
const site = serveApi();
const sheet = `Title,Date\nFair,${inDays(20)}\nBad,soon`;
const outside = createServer((_, response) => response.end(sheet));
const ajv = new Ajv({ strict: false, validateFormats: false });
const called = new Set();
/** What stands for each parameter of a path. */
const values = { name: 'imprint' };
let document, organiser;

beforeAll(async () => {
  organiser = await signedIn(site, { administrator: true });
  document = (await organiser.get('/api/openapi.json')).json;
  await once(outside.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => outside.close());

const schemaOf = (part) => part?.content?.['application/json']?.schema;
const faultsOf = (value, part) =>
  ajv.validate({ ...schemaOf(part), components: document.components }, value) ? [] : ajv.errors;

/** Makes a request, and holds both it and the reply to the description. */
async function call(operation, body?) {
  const [method, route] = operation.split(' ');
  const { requestBody, responses } = document.paths[`/api/${route}`][method.toLowerCase()];
  const path = `/api/${route.replace(/\{(\w+)\}/g, (_, name) => values[name])}`;
  const { status, json } = await organiser.request(method, path, body);
  if (schemaOf(requestBody))
    expect([operation, faultsOf(body, requestBody)]).toEqual([operation, []]);
  expect([operation, String(status) in responses, json?.error]).toEqual([
    operation,
    true,
    undefined,
  ]);
  if (json) expect([operation, faultsOf(json, responses[status])]).toEqual([operation, []]);
  called.add(operation);
  return json;
}

const person = (fields?) => ({ name: 'Test Visitor', email: newAddress(), ...fields });
const event = { title: 'Talk', start: `${inDays(9)}T18:00`, timeZone: 'UTC' };

async function throughAnEvent() {
  const questions = [{ label: 'Diet' }];
  const created = await call('POST events', { ...event, questions, repeat: 'FREQ=DAILY;COUNT=2' });
  values.slug = created.event.slug;
  await call('PATCH events/{slug}', { capacity: 5, confirmAddress: true });
  const visitor = person({ answers: { diet: 'None' } });
  values.token = (await call('POST events/{slug}/registrations', visitor)).registration.token;
  await call('POST events/{slug}/registrations', visitor);
  await call('GET tickets/{token}');
  await call('PATCH tickets/{token}', { guests: 1 });
  const code = await sign('address', values.token);
  values.token = (await call('POST tickets/{token}/confirmation', { code })).registration.token;
  await call('DELETE tickets/{token}');

  values.id = (await call('POST events/{slug}/attendees', person())).registration.id;
  await call('PATCH events/{slug}/registrations/{id}', { guests: 1 });
  await call('POST events/{slug}/check-ins', { code: values.id });
  await call('PATCH events/{slug}/check-ins/{id}', { paid: true });
  await call('POST events/{slug}/walk-ins', person());
  await call('POST events/{slug}/messages', { subject: 'Doors', text: 'Open at six' });
  await call('POST events/{slug}/team', { email: newAddress(), role: 'door' });
  values.id = (await call('POST events/{slug}/comments', person({ text: 'Hello' }))).comment.id;
  await call('PATCH events/{slug}/comments/{id}', { state: 'visible' });
  for (const list of [
    '',
    '/seats',
    '/registrations',
    '/check-ins',
    '/payments',
    '/messages',
    '/team',
    '/comments',
  ])
    await call(`GET events/{slug}${list}`);
  await call('GET events');
}

async function throughPrices() {
  await organiser.request('PUT', '/api/account/payments', { iban: 'DE89370400440532013000' });
  const prices = {
    currency: 'EUR',
    paymentMethods: ['door', 'transfer'],
    ticketTypes: [{ name: 'Seat', price: 500 }],
  };
  values.slug = (await call('POST events', { ...event, ...prices })).event.slug;
  await call('POST events/{slug}/quotes', { guests: 1 });
  const buyer = person({ paymentMethod: 'transfer' });
  values.token = (await call('POST events/{slug}/registrations', buyer)).registration.token;
  await call('POST tickets/{token}/payment', { paymentMethod: 'door' });
  values.id = (await call('GET tickets/{token}')).registration.id;
  await call('PATCH events/{slug}/registrations/{id}', { action: 'paid' });
  await call('PATCH events/{slug}/registrations/{id}', { action: 'refund', amount: 100 });
  await call('POST events/{slug}/holds/release', { waiting: true });
  await call('PATCH events/{slug}', { status: 'cancelled' });
  await call('POST events/{slug}/refunds');
}

async function throughFeedback() {
  values.slug = (await call('POST events', { ...event, askFeedback: true })).event.slug;
  values.token = (await call('POST events/{slug}/registrations', person())).registration.token;
  await call('PATCH events/{slug}', { start: `${inDays(-3)}T18:00` });
  await call('POST tickets/{token}/feedback', { rating: 4, comment: 'Good' });
  await call('GET events/{slug}/feedback');
}

async function throughInvitations() {
  values.slug = (await call('POST events', { ...event, admission: 'invited' })).event.slug;
  await call('POST events/{slug}/invitations', { emails: [newAddress(), 'oops'] });
  await call('POST events/{slug}/invitations/reminders');
  values.token = (await call('GET events/{slug}/invitations')).invitations[0].url.split('/').at(-1);
  for (const answer of ['yes', 'no']) await call('POST rsvp/{token}', { answer });
}

async function throughFiles(url) {
  const image = sharp({ create: { width: 8, height: 8, channels: 3, background: '#000' } });
  await call('POST uploads', await image.png().toBuffer());
  values.id = (await call('POST imports', sheet)).import.id;
  await call('PATCH imports/{id}', { timeZone: 'UTC' });
  await call('POST imports/{id}/confirm');
  while ((await call('GET imports/{id}')).import.status === 'importing');
  await call('POST imports/{id}/undo');
  while ((await call('GET imports/{id}')).import.status === 'undoing');

  values.id = (await call('POST sources', { url, timeZone: 'UTC' })).source.id;
  for (const each of ['POST sources/{id}/refresh', 'GET sources/{id}', 'GET sources'])
    await call(each);
}

async function throughTheSite(url) {
  values.id = (await call('POST webhooks', { url })).webhook.id;
  await call('PATCH webhooks/{id}', { enabled: true });
  await call('POST webhooks/{id}/test');
  await call('POST accounts', person({ password: PASSWORD }));
  await call('POST contact', person({ message: 'Hello' }));
  for (const route of ['newsletter', 'tickets'])
    await call(`POST ${route}`, { email: newAddress() });
  values.handle = (await call('GET account')).account.handle;
  await call('POST organisers/{handle}/followers', { email: newAddress() });
  await call('PATCH account/notifications', { frequency: 'daily' });
  await call('PUT account/payments', { iban: 'DE89370400440532013000' });
  await call('GET account/payments');
  await call('POST account/password', { newPassword: PASSWORD });
  await call('PATCH site', { tagline: 'For everyone' });
  await call('PUT site/pages/{name}', { locale: 'en', title: 'Imprint', text: 'Us' });
  const read =
    'webhooks webhooks/{id}/deliveries account account/notifications site health health/live openapi.json';
  for (const route of read.split(' ')) await call(`GET ${route}`);
}

/** They regenerate pages, so only the browser tests can call them. */
const needPages = ['POST revalidate', 'POST rendering/version'];

test('a real reply of every operation fits its description', async () => {
  const url = `http://127.0.0.1:${outside.address().port}/events.csv`;
  await throughAnEvent();
  await throughPrices();
  await throughFeedback();
  await throughInvitations();
  await throughFiles(url);
  await throughTheSite(url);

  const withJson = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { responses }]) => Object.values(responses).some(schemaOf))
      .map(([method]) => `${method.toUpperCase()} ${path.replace('/api/', '')}`),
  );
  expect(withJson.filter((operation) => !called.has(operation))).toEqual(needPages);
});

test('control: a refusal fits only the description of a refusal', async () => {
  const { json } = await organiser.post('/api/events', {});
  expect(faultsOf(json, document.components.responses.Refusal)).toEqual([]);
  expect(faultsOf(json, document.paths['/api/events'].post.responses[201])).not.toEqual([]);
});
