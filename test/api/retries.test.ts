import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import sharp from 'sharp';
import { guestListLimits } from '@/lib/features/guest-list/limits';
import { sweepSeats } from '@/lib/features/registrations/settle';
import { settings } from '@/lib/platform/config/settings';
import { collection, database } from '@/lib/platform/db/database';
import { DatabaseAwayError } from '@/lib/platform/db/errors';
import { enforceRateLimit } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { findRefusedForm } from '@/lib/platform/http/refused-forms';
import { serveApi } from '@/test/support/api';
import { inDays, newAddress, PASSWORD } from '@/test/support/client';
import { signedIn } from '@/test/support/people';

process.env.TURNOUT_RATE_LIMIT = 'off';
const site = serveApi();
const withKey = (key = randomUUID()) => ({ 'idempotency-key': key });
const count = (name) => collection(name).countDocuments({});
const event = (fields) => ({
  title: 'Talk',
  start: `${inDays(9)}T18:00`,
  timeZone: 'UTC',
  ...fields,
});
const person = (fields) => ({ name: 'Test Visitor', email: newAddress(), ...fields });

let owner, slug, image;
beforeAll(async () => {
  owner = await signedIn(site, { verified: true, administrator: true });
  ({ slug } = await owner.createEvent());
  image = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#000' } })
    .png()
    .toBuffer();
});

/** Runs `work` while the database carries out its `nth` write, but answers that one too late. */
async function withLateWrite(nth, work) {
  const engine = await database();
  const original = engine.collection.bind(engine);
  let writes = 0;
  const late =
    (real, method) =>
    async (...args) => {
      const result = await real[method](...args);
      if (++writes === nth) throw new DatabaseAwayError();
      return result;
    };
  const spy = jest.spyOn(engine, 'collection').mockImplementation(
    (name) =>
      new Proxy(original(name), {
        get: (real, method) =>
          /insert|update|write/i.test(method) ? late(real, method) : real[method].bind(real),
      }),
  );
  try {
    return { ...(await work()), wasLate: writes >= nth };
  } finally {
    spy.mockRestore();
    // On MongoDB, queries fail at once for a moment after one has been given up.
    while ((await count('meta').catch(() => null)) === null) await setTimeout(50);
  }
}

test.each([
  ['an event', '/api/events', event, { events: 1 }],
  [
    'a series',
    '/api/events',
    () => event({ repeat: 'FREQ=DAILY;COUNT=2' }),
    { events: 2, series: 1 },
  ],
  ['a registration', '/api/events/:slug/registrations', person, { registrations: 1, outbox: 1 }],
  ['an added attendee', '/api/events/:slug/attendees', person, { registrations: 1, outbox: 1 }],
  ['a comment', '/api/events/:slug/comments', () => person({ text: 'Hi' }), { comments: 1 }],
  ['a mailing', '/api/events/:slug/messages', () => ({ subject: 'A', text: 'B' }), { messages: 1 }],
  [
    'a team invitation',
    '/api/events/:slug/team',
    () => person({ role: 'door' }),
    { links: 1, outbox: 1 },
  ],
  ['a contact message', '/api/contact', () => person({ message: 'Hi' }), { contactMessages: 1 }],
  ['a subscription', '/api/newsletter', person, { subscribers: 1, outbox: 1 }],
  ['an account', '/api/accounts', () => person({ password: PASSWORD }), { accounts: 1, outbox: 1 }],
  ['an API token', '/api/account/tokens', () => ({ name: 'Script' }), { apiTokens: 1 }],
  ['an upload', '/api/uploads', () => image, { uploads: 1 }],
])('%s is made once, whichever write answers late', async (_, route, bodyOf, made) => {
  const counts = () => Promise.all(Object.keys(made).map(count));
  let refusals = 0;
  for (let nth = 1, wasLate = true; wasLate; nth++) {
    const [body, key, before] = [bodyOf(), withKey(), await counts()];
    const post = () => owner.post(route.replace(':slug', slug), body, key);
    const first = await withLateWrite(nth, post);
    const [second, third] = [await post(), await post()];

    expect([nth, second.status, third.status]).toEqual([nth, 201, 201]);
    expect(third.json).toEqual(second.json);
    if (first.status === 503) refusals++;
    else expect(first.json).toEqual(second.json);
    await sweepSeats();
    expect([nth, (await counts()).map((after, n) => after - before[n])]).toEqual([
      nth,
      Object.values(made),
    ]);
    ({ wasLate } = first);
  }
  expect(refusals).toBeGreaterThan(1);
});

test('a retried invitation that fills the guest list is not counted twice', async () => {
  const lowered = jest.replaceProperty(guestListLimits, 'perEvent', 2);
  const [body, key] = [{ emails: [newAddress(), newAddress()] }, withKey()];
  const invite = (...request) => owner.post(`/api/events/${slug}/invitations`, ...request);
  expect((await withLateWrite(2, () => invite(body, key))).status).toBe(503);
  expect(await count('invitees')).toBe(2);
  expect((await invite(body, key)).json).toMatchObject({ invited: 2, duplicates: [] });
  expect((await invite({ emails: [newAddress()] })).json.error.code).toBe('guest_list_full');
  lowered.restore();
});

test('control: without a key, a retry makes the event twice', async () => {
  const before = await count('events');
  expect((await withLateWrite(1, () => owner.post('/api/events', event()))).status).toBe(503);
  await owner.post('/api/events', event());
  expect(await count('events')).toBe(before + 2);
});

test('requests with one key that arrive together get one result', async () => {
  const key = withKey();
  const replies = await Promise.all([1, 2, 3].map(() => owner.post('/api/events', event(), key)));
  expect(new Set(replies.map(({ json }) => json.event.slug)).size).toBe(1);
});

test('a key belongs to one caller and one request', async () => {
  const key = withKey();
  const slugFor = async (client) =>
    (await client.post('/api/events', event(), key)).json.event.slug;
  expect((await owner.post('/api/events', {}, key)).json.error.code).toBe('invalid_fields');
  const first = await slugFor(owner);
  expect(await slugFor(await signedIn(site))).not.toBe(first);
  expect((await site.visitor().post('/api/events', event(), key)).status).toBe(401);
  const other = await owner.post('/api/events', event({ title: 'Other' }), key);
  expect([other.status, other.json.error.code]).toEqual([422, 'idempotency_key_reused']);
  expect((await owner.post('/api/events', event(), withKey('x'.repeat(256)))).status).toBe(400);
});

test('a request that a guard stops is not recorded, even for a moment', async () => {
  for (const path of ['/api/events', '/api/made-up', '/api/contact']) {
    const refused = await withLateWrite(1, () => site.visitor().post(path, {}, withKey()));
    expect([path, refused.status < 500, refused.wasLate]).toEqual([path, true, false]);
  }
});

test('a request past its rate limit writes nothing but the count', async () => {
  const switchedOn = jest.replaceProperty(settings(), 'rateLimit', true);
  await enforceRateLimit(limits.contact, '127.0.0.1', limits.contact.max);
  const post = () => site.visitor().post('/api/contact', person({ message: 'Hi' }), withKey());
  const refused = await withLateWrite(2, post).finally(() => switchedOn.restore());
  expect([refused.status, refused.wasLate]).toEqual([429, false]);
});

test('a kept reply does not reveal the secret in it', async () => {
  const { secret } = (await owner.post('/api/account/tokens', { name: 'A' }, withKey())).json.token;
  expect(JSON.stringify(await collection('idempotencyKeys').find({}).toArray())).not.toContain(
    secret.slice(8),
  );
});

test('a form without JavaScript is given a key to send again', async () => {
  const [visitor, before] = [site.visitor(), await count('contactMessages')];
  const refused = await withLateWrite(2, () =>
    visitor.postForm('/api/contact', person({ message: 'Hi' })),
  );
  const { action, values } = await findRefusedForm(
    refused.headers.get('location').split('/').at(-1),
  );
  expect(await count('contactMessages')).toBe(before + 1);
  expect((await visitor.postForm(action, values)).headers.get('location')).toBe(
    '/notices/message-sent',
  );
  expect(await count('contactMessages')).toBe(before + 1);
});
