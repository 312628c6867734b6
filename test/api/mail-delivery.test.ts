import { existsSync, writeFileSync } from 'node:fs';
import jsQR from 'jsqr';
import sharp from 'sharp';
import { settings } from '@/lib/platform/config/settings';
import { newId } from '@/lib/platform/db/ids';
import { checkLogin } from '@/lib/platform/mail/check';
import { eraseMail } from '@/lib/platform/mail/erase';
import { outbox, queueMail } from '@/lib/platform/mail/outbox';
import { sweepSavedMail } from '@/lib/platform/mail/saved';
import { endPause } from '@/lib/platform/mail/server-state';
import { serveApi } from '@/test/support/api';
import { newAddress } from '@/test/support/client';
import { signedIn } from '@/test/support/people';
import { serveMail } from '@/test/support/post';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const { server, mailTo, subjectsTo } = serveMail();
let administrator;
let now = Date.now();
const pass = (seconds) => setClock((now += seconds * 1000));
const overview = async (query = '') => (await administrator.get(`/api/admin/mail${query}`)).json;
const addresses = (length) => Array.from({ length }, newAddress);

function queue(to, subject = 'Hello', { letter = {}, ...fields } = {}) {
  const mail = { key: newId(), to, locale: 'en', personId: to, cause: 'site', ...fields };
  return queueMail([{ ...mail, letter: { subject, paragraphs: [], ...letter } }]);
}

function latch() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

beforeAll(async () => (administrator = await signedIn(site, { administrator: true })));
beforeEach(async () => {
  pass(60);
  server.answer = () => null;
  await outbox.deleteMany({});
  await endPause();
});

test('as many mails as there are connections go at once, and each address keeps its order', async () => {
  const people = addresses(8);
  // Bulk mail has to keep its place too, although it otherwise yields.
  for (const subject of ['1', '2', '3'])
    for (const to of people) await queue(to, subject, { bulk: subject === '1' });
  const [allBusy, madeBefore] = [latch(), server.connectionsMade];
  let [busy, most] = [0, 0];
  server.answer = async (command) => {
    if (command === 'DATA') return void busy--;
    most = Math.max(most, ++busy);
    if (busy === 4) allBusy.open();
    await allBusy;
  };

  await withSettings({ SMTP_CONNECTIONS: '4' }, mailTo);
  for (const to of people) expect(await subjectsTo(to)).toEqual(['1', '2', '3']);
  expect(most).toBe(4);
  expect(server.connectionsMade - madeBefore).toBeLessThan(12);
});

test('a recipient that stalls holds up only their own mail, even on a single connection', async () => {
  const [slow, other] = addresses(2);
  const answered = latch();
  server.answer = (_, address) => address === slow && answered;
  await queue(slow, 'First');
  await queue(slow, 'Second');
  await queue(other, 'Cancelled', { bulk: true });

  await withSettings({ SMTP_CONNECTIONS: '1' }, async () => {
    expect(await mailTo(other, { awaitStalled: false })).toHaveLength(1);
  });
  expect(server.to(slow)).toEqual([]);
  answered.open();
  expect(await subjectsTo(slow)).toEqual(['First', 'Second']);
});

test.each([
  ['DATA', '550 5.4.5 Daily user sending limit exceeded'],
  ['RCPT', '554 5.7.1 Relay access denied'],
  ['RCPT', '550 Tageskontingent aufgebraucht'],
])('at %s, “%s” pauses all mail and loses none', async (at, reply) => {
  const people = addresses(20);
  for (const to of people) await queue(to);
  let refusals = 0;
  server.answer = (command) => command === at && ++refusals && reply;
  for (let hour = 0; hour < 6; hour++) await mailTo().then(() => pass(3600));

  expect(refusals).toBeLessThan(12);
  expect(await overview()).toMatchObject({
    counts: { waiting: 20, failed: 0 },
    server: { isPaused: true, last: { isGood: false, answer: expect.stringContaining(reply) } },
  });
  server.answer = () => null;
  await mailTo();
  expect(people.map((to) => server.to(to).length)).toEqual(Array(20).fill(1));
  expect((await overview()).server.isPaused).toBe(false);
});

test('one mail that is refused as if for the sender costs the others two seconds, and fails in the end', async () => {
  const [odd, other] = addresses(2);
  server.answer = (_, address) => address === odd && '550 Relaying denied';
  await queue(odd);
  for (let n = 0; n < 8; n++) await mailTo().then(() => pass(60));
  await mailTo();
  await queue(other);
  pass(2);
  expect(await mailTo(other)).toHaveLength(1);

  // Now that another has got through, its retries pause nothing.
  pass(3600);
  await queue(other);
  expect(await mailTo(other)).toHaveLength(2);
  expect((await overview()).server.isPaused).toBe(false);

  pass(3 * 86_400);
  await mailTo();
  expect((await overview()).counts).toMatchObject({ waiting: 0, failed: 1 });
});

test('a mail whose content is deferred again and again stops holding up unrelated mail to its address', async () => {
  const to = newAddress();
  server.answer = (_, __, subject) => subject === 'Odd' && '451 Come back later';
  await queue(to, 'Odd');
  await queue(to, 'About the same');
  await mailTo();
  for (const seconds of [4, 8]) {
    pass(seconds);
    await mailTo();
  }
  await queue(to, 'Unrelated', { personId: 'another' });
  expect(await subjectsTo(to)).toEqual(['Unrelated']);
});

test('an administrator sees the answer but no address, and can try again', async () => {
  const to = newAddress();
  server.answer = () => `550 <${to}>: no such user`;
  await queue(to);
  await mailTo();
  const failed = await overview('?status=failed');
  expect(failed.mail).toMatchObject([
    { to: '…@example.org', error: expect.stringContaining('no such user') },
  ]);
  expect(JSON.stringify(failed)).not.toContain(to);

  server.answer = () => null;
  expect((await administrator.post('/api/admin/mail/retry')).json).toEqual({ retried: 1 });
  expect(await mailTo(to)).toHaveLength(1);
});

test('the login is checked without sending, and a test mail tells the server’s answer', async () => {
  const sendTest = async () => (await administrator.post('/api/admin/mail/test', {})).json;
  const as = (password) => ({ SMTP_URL: server.url.replace('//', `//site:${password}@`) });
  const refused = { isGood: false, answer: expect.stringContaining('535') };
  await withSettings(as('wrong'), async () => {
    expect(await checkLogin()).toEqual(refused);
    expect((await overview()).server.last).toMatchObject(refused);
    expect(await sendTest()).toEqual(refused);
  });
  await withSettings(as('right'), async () => {
    expect((await checkLogin()).isGood).toBe(true);
    expect(await sendTest()).toEqual({ isGood: true, answer: expect.stringContaining('250') });
    expect(JSON.stringify(await overview())).not.toContain('right');
  });
  expect(server.to(administrator.email)).toHaveLength(1);
});

test('a QR code arrives as an inline image that can be scanned', async () => {
  const to = newAddress();
  await queue(to, 'Ticket', { letter: { qrCode: { content: 'door code', caption: 'Show this' } } });
  const [{ attachments }] = await mailTo(to);
  const image = sharp(attachments[0].content).toColourspace('srgb').ensureAlpha();
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  expect(attachments[0].related).toBe(true);
  expect(jsQR(new Uint8ClampedArray(data), info.width, info.height).data).toBe('door code');
});

test('saved files go when their mail is erased or has expired, and other files stay', async () => {
  await withSettings({ SMTP_URL: '' }, async () => {
    const people = addresses(3);
    for (const to of people) await queue(to);
    await mailTo();
    const records = await Promise.all(people.map((to) => outbox.findOne({ to })));
    const names = [...records.map(({ _id }) => _id), 'own-notes'];
    const files = names.map((name) => `${settings().dataDir}/mail/${name}.eml`);
    writeFileSync(files[3], '');

    await eraseMail({ email: people[0].toUpperCase() });
    expect(files.map(existsSync)).toEqual([false, true, true, true]);
    expect(records[1].expiresAt.getTime() - now).toBe(30 * 86_400_000);
    await outbox.deleteOne({ to: people[1] });
    await sweepSavedMail();
    expect(files.map(existsSync)).toEqual([false, false, true, true]);
  });
});
