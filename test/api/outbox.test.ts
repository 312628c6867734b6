import { readdirSync, readFileSync } from 'node:fs';
import { settings } from '@/lib/platform/config/settings';
import { outbox } from '@/lib/platform/mail/outbox';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const { server, mailTo, subjectsTo } = serveMail();
let organiser, slug, email, now;
const log = async () => (await organiser.get(`/api/events/${slug}/mail`)).json;
const pass = (seconds) => setClock((now += seconds * 1000));

beforeAll(async () => {
  organiser = await signedIn(site);
  now = Date.now();
});

beforeEach(async () => {
  pass(60);
  ({ slug } = await organiser.createEvent({ title: 'Post' }));
  email = newAddress();
});

test('mail waits out a stopped server, and then arrives once and in order', async () => {
  await server.stop();
  const { status, json } = await site.visitor().register(slug, { email });
  await site.visitor().delete(`/api/tickets/${json.registration.token}`);
  expect([status, await mailTo(email)]).toEqual([201, []]);
  expect((await log()).mail.at(-1)).toMatchObject({
    status: 'waiting',
    attempts: 1,
    error: expect.stringContaining('ECONNREFUSED'),
  });

  await server.start();
  pass(5);
  expect(await subjectsTo(email)).toEqual([
    'You’re in: Post',
    'Your registration is cancelled: Post',
  ]);
  expect(await outbox.countDocuments({ to: email, status: 'sent', letter: null })).toBe(2);
});

test('a temporary refusal is retried at growing intervals, and holds up nobody else', async () => {
  server.refusing.set(email, 451);
  const other = newAddress();
  await site.visitor().register(slug, { email });
  await site.visitor().register(slug, { email: other });
  expect(await mailTo(other)).toHaveLength(1);

  const attempts = [];
  for (let n = 0; n < 4; n++) {
    pass(5);
    await mailTo();
    attempts.push((await log()).mail.at(-1).attempts);
  }
  expect(attempts).toEqual([2, 2, 3, 3]);
  server.refusing.clear();
  pass(60);
  expect(await mailTo(email)).toHaveLength(1);
});

test('a permanent refusal is shown to the organiser, who can try again', async () => {
  server.refusing.set(email, 550);
  await site.visitor().register(slug, { email });
  await mailTo();
  expect(await log()).toMatchObject({
    counts: { failed: 1 },
    mail: [{ to: email, error: expect.stringContaining('550 Not this mailbox') }],
  });

  server.refusing.clear();
  expect(await mailTo(email)).toEqual([]);
  await organiser.post(`/api/events/${slug}/mail/retry`);
  expect(await mailTo(email)).toHaveLength(1);
});

test('without SMTP, mail is saved as files and the organiser is told', async () => {
  await withSettings({ SMTP_URL: '' }, async () => {
    await site.visitor().register(slug, { email });
    await mailTo();
    const folder = `${settings().dataDir}/mail`;
    const [file] = readdirSync(folder);
    expect([file, readFileSync(`${folder}/${file}`, 'utf8')]).toEqual([
      expect.stringMatching(/\.eml$/),
      expect.stringContaining(email),
    ]);
    expect(await log()).toMatchObject({ delivering: false, counts: { saved: 1, sent: 0 } });
  });
});
