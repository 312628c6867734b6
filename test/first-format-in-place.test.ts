import { readFileSync } from 'node:fs';
import { database } from '@/lib/platform/db/database';
import { meta } from '@/lib/platform/db/meta';
import { migrations } from '@/lib/platform/db/migrations';
import { jobs } from '@/lib/tools/server/jobs';
import { serveApi } from '@/test/support/api';
import { expectDemoDataWorks, fixture, placeFirstFormat } from '@/test/support/first-format';
import { serveMail } from '@/test/support/post';
import { setClock } from '@/test/support/world';
import { accounts } from '@/lib/features/accounts/schema';

// Just before the first release was stopped, it issued a session and an API token, and took a
// registration from late@example.org, whose ticket it had yet to send.
const site = serveApi();
const mail = serveMail();
let issued;

beforeEach(() => setClock('2026-12-21T12:00Z'));
beforeAll(async () => {
  setClock('2026-12-21T12:00Z');
  await placeFirstFormat();
  issued = JSON.parse(readFileSync(fixture('format-1/issued.json'), 'utf8'))[
    (await database()).kind
  ];
});

test('opening it brings it to the current format', async () => {
  expect(await meta.findOne({ _id: 'format' })).toMatchObject({ version: migrations.length + 1 });
});

test('its accounts count as trusted, so their mail is not held', async () => {
  const found = await accounts.find({}).toArray();
  expect(new Set(found.map(({ trusted }) => trusted))).toEqual(new Set([true]));
});

test('the mail that was waiting is sent, and the upgrade causes no other', async () => {
  for (const { run } of jobs) await run();
  await mail.mailTo();
  expect(mail.server.inbox).toMatchObject([
    { recipients: ['late@example.org'], subject: expect.stringContaining('Before the upgrade') },
  ]);
});

test('its API token still works, and an address that it registered is still taken', async () => {
  const visitor = site.visitor();
  await visitor.register(issued.slug, { email: 'LATE@example.org' });
  await visitor.register(issued.slug, { email: 'new@example.org' });

  const { json } = await visitor.get(`/api/events/${issued.slug}/registrations`, {
    authorization: `Bearer ${issued.apiToken}`,
  });
  expect(json.registrations.map(({ email }) => email).sort()).toEqual([
    'late@example.org',
    'new@example.org',
  ]);
});

test('its organiser is still signed in, and finds everything whole and working', async () => {
  const organiser = site.visitor();
  organiser.cookies.set('next-auth.session-token', issued.session);
  await expectDemoDataWorks(organiser);
});
