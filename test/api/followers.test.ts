import { events } from '@/lib/features/events/schema';
import { queueAnnouncements } from '@/lib/features/followers/announce';
import { followers } from '@/lib/features/followers/schema';
import { takeAllowance } from '@/lib/features/mail-rules/allowance';
import { DAILY_BUDGET } from '@/lib/features/mail-rules/limits';
import { accounts } from '@/lib/features/accounts/schema';
import { database } from '@/lib/platform/db/database';
import { markAnnounced } from '@/lib/platform/db/upgrades/audience';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { eraseAddress } from '@/lib/workflows/privacy/erase';
import { recordsOf } from '@/lib/workflows/privacy/records';
import { extendSeries } from '@/lib/workflows/publishing/extend-series';
import { serveApi } from '@/test/support/api';
import { calendar, entry } from '@/test/support/calendars';
import { inDays, newAddress } from '@/test/support/client';
import { importWhole } from '@/test/support/importing';
import { startOutsideServer } from '@/test/support/outside-server';
import { signedIn } from '@/test/support/people';
import { placesOf } from '@/test/support/places';
import { serveMail } from '@/test/support/post';
import { linkIn } from '@/test/support/smtp';
import { setClock, withSettings } from '@/test/support/world';

const site = serveApi();
const { mailTo, subjectsTo } = serveMail();
const visitor = site.visitor();
const wait = (ms) => setClock(Date.now() + ms);

/** An organiser with a page, and one follower who came after their first event. */
async function stage() {
  const organiser = await signedIn(site, { name: 'The Choir' });
  const first = await organiser.createEvent({ title: 'Known before' });
  const { handle } = (await organiser.get('/api/account')).json.account;
  const ask = (email) => visitor.post(`/api/organisers/${handle}/followers`, { email });
  wait(MINUTE);
  const email = newAddress();
  expect((await ask(email)).status).toBe(201);
  const link = linkIn((await mailTo(email))[0]);
  expect((await visitor.post(`/api${link}/confirmation`)).status).toBe(200);
  /** Lets time pass, and returns all the announcements so far. */
  const newsAfter = async (ms) => {
    wait(ms);
    return (await mailTo(email)).filter(({ subject }) => subject.startsWith('New '));
  };
  return { organiser, first, handle, ask, email, link, newsAfter };
}

const titlesIn = ({ text }) => [...text.matchAll(/^(.+)\n.*\d\d:\d\d/gm)].map(([, title]) => title);

test('a confirmed follower hears of new events in one mail a day, until one click ends it', async () => {
  const { organiser, ask, email, newsAfter } = await stage();
  const silent = newAddress();
  await ask(silent);
  await organiser.createEvent({ title: 'Spring', location: 'Town', privateLocation: 'Mill Lane' });
  expect(await newsAfter(9 * MINUTE)).toEqual([]);
  await organiser.createEvent({ title: 'Summer' });
  expect(await newsAfter(9 * MINUTE)).toEqual([]);
  const [mail] = await newsAfter(MINUTE);
  expect([mail.subject, titlesIn(mail)]).toEqual([
    'New events from The Choir',
    ['Spring', 'Summer'],
  ]);
  expect(mail.text).not.toContain('Mill Lane');

  await organiser.createEvent({ title: 'Autumn' });
  expect(await newsAfter(DAY - MINUTE)).toHaveLength(1);
  expect((await newsAfter(MINUTE))[1].subject).toBe('New from The Choir: Autumn');
  expect(await subjectsTo(silent)).toEqual(['Confirm that you want to follow The Choir']);

  const header = mail.headerLines.find(({ key }) => key === 'list-unsubscribe').line;
  const { pathname } = new URL(header.match(/<(.*)>/)[1]);
  expect((await visitor.get(pathname)).status).toBe(303);
  expect(await followers.countDocuments({ email })).toBe(1);
  expect((await visitor.postForm(pathname, { 'List-Unsubscribe': 'One-Click' })).status).toBe(200);
  await organiser.createEvent({ title: 'Winter' });
  expect(await newsAfter(DAY)).toHaveLength(2);
  expect(await placesOf(email)).toEqual([]);
});

test('the form answers alike for any address, mails it once, and knows only public organisers', async () => {
  const { handle, ask, email } = await stage();
  wait(HOUR);
  for (let n = 0; n < 3; n++) expect((await ask(email)).json).toEqual({ status: 'received' });
  expect((await subjectsTo(email)).slice(1)).toEqual(['You already follow The Choir']);

  const refused = await visitor.postForm(`/api/organisers/${handle}/followers`, { email: 'no' });
  expect(refused.headers.get('location')).toMatch(/^\/retry\//);
  const hidden = await signedIn(site);
  await hidden.createEvent({ unlisted: true });
  const { account } = (await hidden.get('/api/account')).json;
  const reply = await visitor.post(`/api/organisers/${account.handle}/followers`, { email });
  expect(reply.status).toBe(404);
});

test('an event is announced once, when it is first listed, and never while it is not', async () => {
  const { organiser, newsAfter } = await stage();
  const edit = ({ slug }, changes) => organiser.patch(`/api/events/${slug}`, changes);
  const draft = await organiser.createEvent({ title: 'Draft', status: 'draft' });
  const unlisted = await organiser.createEvent({ title: 'Unlisted', unlisted: true });
  const withdrawn = await organiser.createEvent({ title: 'Withdrawn' });
  await edit(withdrawn, { status: 'draft' });
  await edit(await organiser.createEvent(), { status: 'cancelled' });
  await edit(await organiser.createEvent(), { admission: 'invited' });
  await organiser.createEvent({ start: `${inDays(-3)}T10:00` });
  expect(await newsAfter(HOUR)).toEqual([]);

  for (const event of [draft, withdrawn]) await edit(event, { status: 'published' });
  await edit(unlisted, { unlisted: false });
  expect((await newsAfter(HOUR)).map(titlesIn)).toEqual([['Draft', 'Unlisted', 'Withdrawn']]);
  for (const status of ['draft', 'published']) await edit(draft, { status });
  expect(await newsAfter(2 * DAY)).toHaveLength(1);
});

test('a series and an import are one mail, and dates that a series gains by itself are none', async () => {
  const { organiser, newsAfter } = await stage();
  const start = `${inDays(5)}T19:00`;
  await organiser.createEvent({ title: 'Rehearsal', start, repeat: 'FREQ=WEEKLY' });
  const rows = Array.from({ length: 12 }, (_, n) => `Gig ${n},${inDays(20 + n)},20:00`);
  await importWhole(organiser, ['Title,Date,Time', ...rows].join('\n'));
  const [mail, ...others] = await newsAfter(HOUR);
  expect([titlesIn(mail).slice(0, 2), titlesIn(mail).length]).toEqual([['Rehearsal', 'Gig 0'], 10]);
  expect([others, mail.text.includes('And further dates')]).toEqual([[], true]);

  const before = await events.countDocuments({ ownerId: organiser.id });
  wait(15 * DAY);
  await extendSeries();
  expect(await events.countDocuments({ ownerId: organiser.id })).toBeGreaterThan(before);
  expect(await newsAfter(HOUR)).toHaveLength(1);
});

test('the dates of a series that are published one by one are each announced', async () => {
  const { organiser, newsAfter } = await stage();
  const { seriesId } = await organiser.createEvent({
    repeat: 'FREQ=WEEKLY;COUNT=2',
    status: 'draft',
  });
  for (const { slug } of await events.find({ 'series.id': seriesId }).toArray()) {
    await newsAfter(DAY);
    await organiser.patch(`/api/events/${slug}`, { status: 'published' });
  }
  expect(await newsAfter(DAY)).toHaveLength(2);
});

test('a subscribed calendar’s new entries are announced, but not another date of a known one', async () => {
  const [{ organiser, newsAfter }, outside] = [await stage(), await startOutsideServer()];
  await withSettings({ TURNOUT_ALLOWED_HOSTS: '127.0.0.1' }, async () => {
    const known = entry('1', 'Story time');
    const url = outside.serve(calendar(known));
    const { source } = (await organiser.post('/api/sources', { url })).json;
    await organiser.post(`/api/sources/${source.id}/refresh`);
    await newsAfter(HOUR);
    outside.serve(calendar(known, entry('2', 'Story time', 17), entry('3', 'Fair')), url);
    await organiser.post(`/api/sources/${source.id}/refresh`);
    expect((await newsAfter(DAY)).map(titlesIn)).toEqual([['Story time'], ['Fair']]);
  }).finally(outside.stop);
});

test('an event in review waits for its approval, and a suspension silences its owner', async () => {
  const { organiser, newsAfter } = await stage();
  const administrator = await signedIn(site, { administrator: true });
  await accounts.updateOne({ _id: organiser.id }, { $set: { publishing: 'reviewed' } });
  const { slug } = await organiser.createEvent({ title: 'Reviewed' });
  expect(await newsAfter(HOUR)).toEqual([]);
  await administrator.post(`/api/admin/reviews/${slug}`, { decision: 'approve' });
  expect((await newsAfter(HOUR)).map(titlesIn)).toEqual([['Reviewed']]);

  await accounts.updateOne({ _id: organiser.id }, { $set: { publishing: 'allowed' } });
  await organiser.createEvent({ title: 'Dubious' });
  await administrator.patch(`/api/admin/accounts/${organiser.id}`, { suspended: true });
  expect(await newsAfter(DAY)).toHaveLength(1);
});

test('an unverified organiser’s news waits, and then goes as one mail', async () => {
  const { organiser, newsAfter } = await stage();
  await accounts.updateOne({ _id: organiser.id }, { $set: { trusted: false, verified: false } });
  for (const title of ['One', 'Two']) {
    await organiser.createEvent({ title });
    expect(await newsAfter(DAY)).toEqual([]);
  }
  await accounts.updateOne({ _id: organiser.id }, { $set: { verified: true } });
  expect((await newsAfter(MINUTE)).map(titlesIn)).toEqual([['One', 'Two']]);
});

test('news that waits for the budget gives away nothing that has been hidden meanwhile', async () => {
  const [partly, wholly] = [await stage(), await stage()];
  const hidden = [];
  for (const { organiser } of [partly, wholly]) {
    await accounts.updateOne({ _id: organiser.id }, { $set: { trusted: false, verified: true } });
    await takeAllowance('account', organiser.id, DAILY_BUDGET);
    hidden.push([organiser, await organiser.createEvent({ title: 'Secret' })]);
  }
  const { slug } = await partly.organiser.createEvent({ title: 'Supper', location: 'Mill Lane' });
  expect(await partly.newsAfter(HOUR)).toEqual([]);
  for (const [organiser, event] of hidden)
    await organiser.patch(`/api/events/${event.slug}`, { admission: 'invited' });
  const moved = { location: 'Town', privateLocation: 'Mill Lane' };
  await partly.organiser.patch(`/api/events/${slug}`, moved);

  const [mail] = await partly.newsAfter(DAY);
  expect([mail.subject, mail.text.match(/Secret|Mill Lane|Town/g)]).toEqual([
    'New from The Choir: Supper',
    ['Town'],
  ]);
  expect(await wholly.newsAfter(0)).toEqual([]);
});

test('an opt-out from the organiser’s messages stops announcements, until following is confirmed again', async () => {
  const { organiser, first, email, link, newsAfter } = await stage();
  await visitor.register(first.slug, { email });
  await organiser.post(`/api/events/${first.slug}/messages`, { subject: 'Hello', text: 'All' });
  await visitor.post(
    `/api/opt-outs/${linkIn((await mailTo(email)).at(-1))
      .split('/')
      .at(-1)}`,
  );
  await organiser.createEvent({ title: 'Unwanted' });
  expect(await newsAfter(HOUR)).toEqual([]);
  await visitor.post(`/api${link}/confirmation`);
  await organiser.createEvent({ title: 'Wanted' });
  expect((await newsAfter(DAY)).map(titlesIn)).toEqual([['Wanted']]);
});

test('neither a crash part-way nor two runners at once mail anyone twice', async () => {
  const { organiser, newsAfter } = await stage();
  await queueAnnouncements();
  await organiser.createEvent({ title: 'Once' });
  wait(HOUR);
  const updateMany = events.updateMany;
  const crash = jest
    .spyOn(events, 'updateMany')
    .mockImplementation((filter, update) =>
      filter.ownerId === organiser.id
        ? Promise.reject(new Error('Crash'))
        : updateMany(filter, update),
    );
  await expect(queueAnnouncements()).rejects.toThrow('Crash');
  crash.mockRestore();
  expect((await newsAfter(2 * DAY)).map(titlesIn)).toEqual([['Once']]);

  await organiser.createEvent({ title: 'Raced' });
  wait(HOUR);
  const slower = queueAnnouncements();
  wait(1);
  await Promise.all([slower, queueAnnouncements()]);
  expect((await newsAfter(2 * DAY)).map(titlesIn)).toEqual([['Once'], ['Raced']]);
});

test('an event that was listed before the upgrade is never announced', async () => {
  const { organiser, first, newsAfter } = await stage();
  await events.updateOne({ slug: first.slug }, { $unset: { announcement: '', listedAt: '' } });
  await markAnnounced(await database());
  for (const status of ['draft', 'published'])
    await organiser.patch(`/api/events/${first.slug}`, { status });
  expect(await newsAfter(HOUR)).toEqual([]);
});

test('following is in an address’s records, and goes with the address or with the organiser', async () => {
  const [one, other] = [await stage(), await stage()];
  expect((await recordsOf(one.email)).following).toMatchObject([{ organiser: 'The Choir' }]);
  await eraseAddress({ _id: 'administrator' }, one.email);
  expect((await other.organiser.delete('/api/account', {})).status).toBeLessThan(300);
  expect([await placesOf(one.email), await placesOf(other.email)]).toEqual([[], []]);
});
