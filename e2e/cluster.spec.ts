import sharp from 'sharp';
import { Client } from '@/test/support/client';
import { freePort } from '@/test/support/free-port';
import { hasMongod, startReplicaSet } from '@/test/support/mongod';
import { hasNginx, startNginx } from '@/test/support/nginx';
import { MailServer } from '@/test/support/smtp';
import { expect, test } from './support/fixtures';
import { expectNothingLost, rush } from './support/rush';
import { Site } from './support/site';

// nginx in front of two instances on a three-member replica set, all on loopback.
test.describe.configure({ mode: 'serial' });
test.skip(({ mongodb }) => !mongodb, 'Several instances need MongoDB');
test.skip(!process.env.CI && !(hasMongod() && hasNginx()), 'Needs mongod and nginx');

let replicaSet, smtp, nginx, a, b, front, organiser;
/** The organiser's session, taken straight to one instance. */
const organiserAt = (site) => Object.assign(site.visitor(), { cookies: organiser.cookies });

test.beforeAll(async () => {
  [replicaSet, smtp] = await Promise.all([startReplicaSet(), new MailServer().start()]);
  const port = await freePort();
  const settings = {
    MONGODB_URI: replicaSet.uri,
    SITE_URL: `http://127.0.0.1:${port}`,
    SMTP_URL: smtp.url,
    TURNOUT_TRUSTED_PROXIES: '1',
    TURNOUT_DEMO: 'on',
  };
  [a, b] = await Promise.all([new Site('', settings).start(), new Site('', settings).start()]);
  nginx = await startNginx(port, [a.env.PORT, b.env.PORT]);
  front = { url: nginx.url, visitor: () => new Client(front) };
  organiser = await front.visitor().signUp();
});

test.afterAll(() => Promise.all([a?.remove(), b?.remove(), replicaSet?.remove(), smtp?.stop()]));

test('instances that start together set the database up once', async () => {
  expect(await organiser.all('/api/events?from=2000-01-01', 'events')).toHaveLength(20);
  expect((a.output + b.output).match(/\/invitations\//g)).toHaveLength(1);
});

test('a change through one instance shows on the other, and a removed event stays removed', async () => {
  const { slug } = await organiserAt(a).createEvent({ title: 'Before' });
  const onB = () => b.visitor().get(`/events/${slug}`);
  await expect.poll(async () => (await onB()).headers.get('x-nextjs-cache')).toBe('HIT');

  // The wait is far shorter than the timed revalidation, so only the announcement can explain it.
  await organiserAt(a).patch(`/api/events/${slug}`, { title: 'Afterwards' });
  await expect.poll(async () => (await onB()).text).toContain('Afterwards');
  await organiserAt(a).delete(`/api/events/${slug}`);
  await expect.poll(async () => (await onB()).status).toBe(404);
  await b.restart();
  expect((await onB()).status).toBe(404);
});

test('the seats API of one instance never lags behind a registration on the other', async () => {
  const { slug } = await organiserAt(a).createEvent({ capacity: 5 });
  for (let taken = 0; taken < 3; taken++) {
    expect((await b.visitor().seats(slug)).taken).toBe(taken);
    await a.visitor().register(slug);
  }
});

test('uploads and rate limits hold across instances', async () => {
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#000' } })
    .png()
    .toBuffer();
  const { upload } = (await organiserAt(a).post('/api/uploads', png)).json;
  expect((await b.visitor().get(upload.url)).status).toBe(200);

  const statuses = [];
  for (const site of [a, b, a, b, a, b])
    statuses.push((await site.visitor().post('/api/resets', { email: 'one@example.org' })).status);
  expect(statuses).toEqual([202, 202, 202, 202, 202, 429]);
});

test('nginx caches public pages compressed, and never a personal one', async () => {
  const { token } = (await organiser.register('stargazing-night')).json.registration;
  const again = (path) => organiser.get(path).then(() => organiser.get(path));
  await expect(async () => {
    const { headers } = await again('/events');
    expect([headers.get('x-cache'), headers.get('content-encoding')]).toEqual(['HIT', 'gzip']);
  }).toPass();
  for (const path of [
    '/dashboard',
    `/tickets/${token}`,
    `/api/tickets/${token}`,
    '/api/account',
    '/api/auth/session',
  ]) {
    const { status, headers } = await again(path);
    expect([path, status, headers.get('x-cache')]).toEqual([path, 200, 'MISS']);
  }
  expect((await front.visitor().get('/dashboard')).status).toBe(307);
});

test('nginx gives a resized picture as WebP only to a client that accepts it', async () => {
  const typeFor = async (accept) => {
    const path = '/_next/image?url=/lab/cinema.png&w=128&q=75';
    return (await front.visitor().get(path, { accept })).headers.get('content-type');
  };
  expect(await typeFor('image/webp')).toBe('image/webp');
  expect(await typeFor('image/png')).toBe('image/png');
});

test('with both instances taking a rush, no seat is doubled and each mail goes once', async () => {
  const event = await organiser.createEvent({ capacity: 50 });
  const acknowledged = await rush([a, b], event.slug, { after: 1, fault: async () => {} });
  expect(acknowledged).toHaveLength(300);
  await expectNothingLost(organiser, event, acknowledged);
  await expect
    .poll(() => acknowledged.filter(({ email }) => smtp.to(email).length !== 1).length, {
      timeout: 90_000,
    })
    .toBe(0);
});

test('an instance is killed while registrations flow', async () => {
  const event = await organiser.createEvent({ capacity: 50 });
  const acknowledged = await rush([front], event.slug, {
    after: 40,
    fault: () => a.stop('SIGKILL'),
  });
  expect(acknowledged.length).toBeGreaterThanOrEqual(280);
  await expectNothingLost(organiser, event, acknowledged);
  await a.start();
});

test('the primary is killed while registrations flow', async () => {
  const event = await organiser.createEvent({ capacity: 50 });
  const primary = await replicaSet.primary();
  const acknowledged = await rush([front], event.slug, { after: 40, fault: primary.kill });
  await expectNothingLost(organiser, event, acknowledged);
  expect((await organiser.register(event.slug)).status).toBe(201);
});

test.afterAll(async () => {
  const log = await nginx?.stop();
  if (log) expect(log).not.toMatch(/\/tickets\/\S/);
});
