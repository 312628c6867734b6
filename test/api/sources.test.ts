import { events } from '@/lib/features/events/schema';
import { outbox } from '@/lib/platform/mail/outbox';
import { DAY, HOUR } from '@/lib/platform/time/clock-time';
import { suspendAccount } from '@/lib/workflows/admin/suspension';
import { startDueSyncs, syncsEnded } from '@/lib/workflows/sources/due';
import { entries, sources } from '@/lib/workflows/sources/schema';
import { serveApi } from '@/test/support/api';
import { calendar, entry } from '@/test/support/calendars';
import { inDays } from '@/test/support/client';
import { importWhole } from '@/test/support/importing';
import { startOutsideServer } from '@/test/support/outside-server';
import { signedIn } from '@/test/support/people';
import { setClock } from '@/test/support/world';

process.env.TURNOUT_ALLOWED_HOSTS = '127.0.0.1';
const site = serveApi();
let outside, organiser;
beforeAll(async () => (outside = await startOutsideServer()));
afterAll(() => outside.stop());
beforeEach(async () => {
  await sources.deleteMany({});
  organiser = await signedIn(site);
});
afterEach(() => jest.restoreAllMocks());

async function subscribe(answer, fields = {}) {
  const url = outside.serve(answer);
  const { json, text } = await organiser.post('/api/sources', {
    url,
    timeZone: 'Europe/Berlin',
    ...fields,
  });
  if (!json.source) throw new Error(text);
  const api = `/api/sources/${json.source.id}`;
  const refresh = () => organiser.post(`${api}/refresh`);
  expect((await refresh()).status).toBe(200);
  return { url, api, refresh, becomes: (next) => (outside.serve(next, url), refresh()) };
}

const own = () => events.find({ ownerId: organiser.id }, { sort: { order: 1 } }).toArray();
const states = async () => (await own()).map(({ title, status }) => `${title}: ${status}`);
const edit = ({ slug }, changes) => organiser.patch(`/api/events/${slug}`, changes);
const runJob = () => startDueSyncs().then(syncsEnded);

const [talk, fair] = [entry('talk@example.org', 'Talk'), entry('fair@example.org', 'Fair', 20)];

test('new events appear, changed ones change, and a future one that vanishes is cancelled', async () => {
  const feed = await subscribe(calendar(entry('old', 'Past', -5), talk, fair));
  await feed.becomes(calendar(entry('talk@example.org', 'Lecture', 11), entry('new', 'Quiz', 30)));
  expect(await states()).toEqual([
    'Past: published',
    'Lecture: published',
    'Fair: cancelled',
    'Quiz: published',
  ]);

  await feed.becomes(calendar(talk, fair));
  expect(await states()).toEqual([
    'Past: published',
    'Talk: published',
    'Fair: published',
    'Quiz: cancelled',
  ]);
});

test('its events name their source but not its address, and take no registrations unless asked', async () => {
  const { url } = await subscribe(calendar(talk));
  await subscribe(calendar(fair), {
    admission: 'open',
    name: 'Club',
    link: 'https://example.org/',
  });
  const [first, second] = await own();

  const { json, text } = await site.visitor().get(`/api/events/${first.slug}`);
  expect(json.event).toMatchObject({
    admission: 'none',
    source: { name: 'Town library', url: new URL(url).origin },
  });
  expect(text).not.toContain(url);
  expect((await site.visitor().register(first.slug)).json.error.code).toBe(
    'registration_not_taken',
  );
  expect(second.source).toMatchObject({ name: 'Club', url: 'https://example.org/' });
  expect((await site.visitor().register(second.slug)).status).toBe(201);

  await edit(first, { admission: 'open' });
  expect((await site.visitor().register(first.slug)).status).toBe(201);
  expect((await edit(first, { admission: 'members' })).status).toBe(422);
});

test('what has been edited, hidden or deleted here stays so, and the other fields follow', async () => {
  const quiz = entry('quiz', 'Quiz', 30);
  const feed = await subscribe(calendar(talk, fair, quiz));
  const [first, second, third] = await own();
  await edit(first, { title: 'Our title' });
  await edit(second, { status: 'draft' });
  await organiser.delete(`/api/events/${third.slug}`);

  await feed.becomes(
    calendar(
      entry('talk@example.org', 'Their title', 10, ['LOCATION:Hall']),
      entry('quiz', 'Quiz night', 30),
    ),
  );
  expect(await own()).toMatchObject([
    { title: 'Our title', location: 'Hall' },
    { status: 'draft' },
  ]);
});

test('an unchanged feed is asked for conditionally, and causes no write and no mail', async () => {
  const tagged = (response, { headers }) =>
    response
      .writeHead(headers['if-none-match'] === '"1"' ? 304 : 200, { etag: '"1"' })
      .end(calendar(talk));
  const feed = await subscribe(tagged, { admission: 'open' });
  await site.visitor().register((await own())[0].slug);
  const [before, mails] = [await own(), await outbox.countDocuments({})];
  const writes = [jest.spyOn(entries, 'updateOne'), jest.spyOn(events, 'findOneAndUpdate')];

  await feed.refresh();
  expect(outside.requestsTo(feed.url).at(-1).headers['if-none-match']).toBe('"1"');
  await feed.becomes(calendar(entry('talk@example.org', 'Talk', 10, ['DTSTAMP:20300101T000000Z'])));
  for (const write of writes) expect(write).not.toHaveBeenCalled();
  expect([await own(), await outbox.countDocuments({})]).toEqual([before, mails]);
});

test('an error page, a cut-off file or an empty feed changes nothing, and the organiser sees why', async () => {
  const whole = calendar(talk, fair);
  const feed = await subscribe(whole);
  const before = await own();
  for (const [answer, code] of [
    [(response) => response.writeHead(503).end(calendar(talk)), 'outbound_status'],
    ['<!doctype html><title>Sign in</title>', 'source_not_a_calendar'],
    [whole.slice(0, whole.lastIndexOf('BEGIN:VEVENT')), 'source_cut_off'],
    [calendar(), 'source_empty'],
    ['', 'source_empty'],
  ]) {
    const { error } = (await feed.becomes(answer)).json;
    expect(error.code).toBe(code);
    expect((await organiser.get(feed.api)).json.source.problem).toBe(error.message);
    expect(await own()).toEqual(before);
  }
  expect((await feed.becomes(whole)).json.source.problem).toBeNull();
});

test('a table follows changed rows without ids, and neither a cut nor a faulty row cancels', async () => {
  const table = (time, day = inDays(20)) =>
    `Title,Date,Time,Place\nTalk,${inDays(10)},${time},Hall\nFair,${day},10:00,Market\n`;
  const feed = await subscribe(table('18:00'));
  await feed.becomes(table('19:00'));
  expect((await feed.becomes(table('19:00').slice(0, -4))).json.error.code).toBe('source_cut_off');
  expect((await feed.becomes(table('19:00', 'soon'))).json.source.skipped).toHaveLength(1);
  expect(await own()).toMatchObject([
    { start: `${inDays(10)}T19:00`, timeZone: 'Europe/Berlin' },
    { status: 'published', location: 'Market' },
  ]);
});

test('a feed that makes up new ids each time doubles nothing', async () => {
  const feed = await subscribe(calendar(entry('first', 'Talk')));
  await feed.becomes(calendar(entry('second', 'Talk', 10, ['LOCATION:Hall'])));
  expect(await own()).toMatchObject([{ status: 'published', location: 'Hall' }]);
});

test('an event in two feeds appears once, and is cancelled only when both have dropped it', async () => {
  const [other, another] = [entry('a', 'Other', 40), entry('b', 'Another', 50)];
  const one = await subscribe(calendar(talk, fair, other));
  const two = await subscribe(
    calendar(entry('own-id', 'TALK!'), entry('fair@example.org', 'The fair', 20), another),
    { name: 'Second' },
  );
  await Promise.all([one.refresh(), two.refresh()]);
  expect((await own()).map(({ title }) => title)).toEqual(['Talk', 'Fair', 'Other', 'Another']);

  await one.becomes(calendar(other));
  expect((await own())[0]).toMatchObject({ status: 'published', source: { name: 'Second' } });
  await two.becomes(calendar(another));
  expect((await own())[0].status).toBe('cancelled');
  await one.becomes(calendar(other, talk));
  expect((await own())[0].status).toBe('published');
});

test('namesakes in two places, and different events under one id, stay apart', async () => {
  await subscribe(
    calendar(entry('1', 'Story time', 10, ['LOCATION:North']), entry('2', 'Fair', 20)),
  );
  await subscribe(
    calendar(entry('1', 'Story time', 10, ['LOCATION:South']), entry('2', 'Quiz', 20)),
  );
  expect(await own()).toHaveLength(4);
});

test('an imported event is followed, and one that was created here is left alone', async () => {
  await importWhole(organiser, calendar(fair));
  await organiser.createEvent({ title: 'Talk', start: `${inDays(10)}T18:00`, timeZone: 'UTC' });
  const feed = await subscribe(calendar(talk, fair));
  await feed.becomes(calendar(entry('quiz', 'Quiz', 30)));
  expect(await states()).toEqual(['Talk: published', 'Fair: cancelled', 'Quiz: published']);
});

test('a private twin changes nothing in public, and a public one inherits the event', async () => {
  const at = (place, ...more) =>
    entry('talk@example.org', 'Talk', 10, [`LOCATION:${place}`, ...more]);
  const first = await subscribe(calendar(at('Hall'), fair));
  const secret = await subscribe(calendar(at('Hall', 'CLASS:PRIVATE')));
  await secret.becomes(calendar(at('Hall', 'CLASS:PRIVATE', 'DESCRIPTION:Door code')));
  expect((await own())[0]).toMatchObject({ status: 'published', description: null });

  const heir = await subscribe(calendar(at('Hall 2')));
  await first.becomes(calendar(fair));
  await heir.becomes(calendar(at('Garden')));
  expect((await own())[0]).toMatchObject({ location: 'Garden', description: null });
});

test('ids that count rows, and a corrected title, leave each event the one it was', async () => {
  const rows = (...lines) => `${lines.join('\n')}\n`;
  const [soon, later] = [inDays(10), inDays(20)];
  const counted = await subscribe(rows('ID,Title,Date', `1,Talk,${soon}`, `2,Fair,${later}`));
  const unnumbered = await subscribe(rows('Title,Date', `Qiuz,${inDays(30)}`));
  const ids = (await own()).map(({ _id }) => _id);
  await counted.becomes(rows('ID,Title,Date', `1,Fair,${later}`));
  await unnumbered.becomes(rows('Title,Date', `Quiz,${inDays(30)}`));
  expect(await states()).toEqual(['Talk: cancelled', 'Fair: published', 'Quiz: published']);
  await counted.becomes(rows('ID,Title,Date', `1,Talk,${soon}`, `2,Fair,${later}`));
  expect(await states()).toEqual(['Talk: published', 'Fair: published', 'Quiz: published']);
  expect((await own()).map(({ _id }) => _id)).toEqual(ids);
});

test('a row that loses its date, its title or its closing quote cancels nothing', async () => {
  const table = (row) => `Title,Date\nTalk,${inDays(10)}\n${row}\nFair,${inDays(30)}\n`;
  const feed = await subscribe(table(`Tea &amp; cake,${inDays(20)}`));
  const before = await own();
  for (const row of ['Tea &amp; cake,soon', `,${inDays(20)}`, `"Tea,${inDays(20)}`]) {
    await feed.becomes(table(row));
    expect([row, await own()]).toEqual([row, before]);
  }
});

test('subscribing again finds an edited event, and spares the edit', async () => {
  const { api } = await subscribe(calendar(entry('1', 'Talk')));
  await edit((await own())[0], { title: 'Our title' });
  await organiser.delete(api);
  await subscribe(calendar(entry('1', 'Talk', 10, ['LOCATION:Hall'])));
  expect(await own()).toMatchObject([{ title: 'Our title', location: 'Hall' }]);
});

test('an empty calendar is still read every hour', async () => {
  const feed = await subscribe(calendar(talk));
  for (let times = 0; times < 3; times++) await feed.becomes(calendar());
  const { dueAt } = (await organiser.get(feed.api)).json.source;
  expect(Date.parse(dueAt)).toBeLessThanOrEqual(Date.now() + HOUR);
});

test('the job syncs hourly, backs off after failures, and extends a series in an unchanged feed', async () => {
  const weekly = calendar(entry('choir', 'Choir', 500, ['RRULE:FREQ=WEEKLY']));
  const feed = await subscribe(weekly);
  const [start, dates] = [Date.now(), (await own()).length];
  const requestsAfter = async (hours) => {
    const before = outside.requestsTo(feed.url).length;
    setClock(start + hours * HOUR);
    await runJob();
    return outside.requestsTo(feed.url).length - before;
  };

  outside.serve((response) => response.writeHead(500).end(), feed.url);
  const asked = [];
  for (const hours of [0.9, 1.1, 2.2, 3.3, 4.3, 7, 8.4]) asked.push(await requestsAfter(hours));
  expect(asked).toEqual([0, 1, 1, 0, 1, 0, 1]);

  outside.serve(weekly, feed.url);
  await requestsAfter((14 * DAY) / HOUR);
  expect((await own()).length).toBeGreaterThan(dates);
});

test('wherever a sync breaks off, the next one finishes it, even if the feed has moved on', async () => {
  for (let fatal = 1; fatal <= 6; fatal++) {
    organiser = await signedIn(site);
    const feed = await subscribe(calendar(talk, fair));
    const { updateOne } = entries;
    let writes = 0;
    const dying = jest
      .spyOn(entries, 'updateOne')
      .mockImplementation((...args) =>
        ++writes === fatal ? Promise.reject(new Error()) : updateOne(...args),
      );
    const broken = await feed.becomes(
      calendar(entry('talk@example.org', 'Second'), entry('quiz', 'Quiz', 30)),
    );
    expect(broken.status).toBe(500);
    dying.mockRestore();

    await feed.becomes(
      calendar(entry('talk@example.org', 'Third'), fair, entry('quiz', 'Pub quiz', 30)),
    );
    expect([fatal, await states()]).toEqual([
      fatal,
      ['Third: published', 'Fair: published', 'Pub quiz: published'],
    ]);
  }
});

test('a wrong address is refused beside its field, and webcal is understood', async () => {
  const url = outside.serve(calendar(talk));
  const refusal = async (url) =>
    (await organiser.post('/api/sources', { url })).json.error?.fields.url;
  expect(await refusal('ftp://127.0.0.1/')).toMatch(/http/);
  expect(await refusal(url.replace('127.0.0.1', 'localhost'))).toMatch(/private network/);
  expect(await refusal(`${url}/missing`)).toMatch(/404/);
  expect(await refusal(outside.serve('<html></html>'))).toMatch(/web page/);
  expect(await refusal(url.replace('http', 'webcals'))).toMatch(/not be reached/);
  expect(await refusal(url.replace('http', 'webcal'))).toBeUndefined();
  expect(await refusal(url.replace('http', 'webcal'))).toMatch(/already/);
  await runJob();
  expect(await states()).toEqual(['Talk: published']);
});

test('unsubscribing keeps the events, or deletes those that nobody needs', async () => {
  const first = await subscribe(calendar(talk, fair), { admission: 'open' });
  expect((await (await signedIn(site)).delete(first.api)).status).toBe(404);
  await organiser.delete(first.api);
  const again = await subscribe(calendar(talk, fair));
  expect(await own()).toHaveLength(2);

  await site.visitor().register((await own())[0].slug);
  await organiser.delete(`${again.api}?deleteEvents=true`);
  expect(await states()).toEqual(['Talk: published']);
  expect((await organiser.get('/api/sources')).json.sources).toEqual([]);
});

test('a suspended account’s feeds are not fetched, and a deleted one’s are gone', async () => {
  const { url } = await subscribe(calendar(talk));
  await suspendAccount({ _id: 'administrator' }, organiser.id, true);
  setClock(Date.now() + 2 * HOUR);
  const before = outside.requestsTo(url).length;
  await runJob();
  expect(outside.requestsTo(url)).toHaveLength(before);

  organiser = await signedIn(site);
  const sourceId = (await subscribe(calendar(talk))).api.split('/').at(-1);
  expect((await organiser.delete('/api/account', {})).status).toBe(204);
  expect([await sources.findOne({ _id: sourceId }), await entries.findOne({ sourceId })]).toEqual([
    null,
    null,
  ]);
});
