import { events } from '@/lib/features/events/schema';
import { forgetImports } from '@/lib/workflows/import/forget';
import { resumeImports } from '@/lib/workflows/import/resume';
import { confirmImport, runImport } from '@/lib/workflows/import/run';
import { importParts, imports } from '@/lib/workflows/import/schema';
import { DatabaseAwayError } from '@/lib/platform/db/errors';
import { importLinks } from '@/lib/workflows/publishing/import-links';
import { serveApi } from '@/test/support/api';
import { inDays } from '@/test/support/client';
import { calendar, entry } from '@/test/support/import-files';
import { importWhole, settled, undo, upload } from '@/test/support/importing';
import { setClock } from '@/test/support/world';

const site = serveApi();
let organiser;
let topic;
let topics = 0;

beforeAll(async () => (organiser = await site.organiser()));
// Each test has its own topic and its own titles, and so sees only its own events.
beforeEach(() => (topic = `topic${++topics}`));

const stamp = (days, time) => `${inDays(days).replaceAll('-', '')}T${time}00Z`;
const talk = (...lines) =>
  entry(`UID:${topic}`, `CATEGORIES:${topic}`, `SUMMARY:${topic}`, ...lines);
const sheet = (...rows) =>
  ['Title,Start,Location,Topic', ...rows.map((row) => `${topic} ${row},${topic}`)].join('\n');
const listed = () => site.visitor().all(`/api/events?topic=${topic}&limit=100`, 'events');

test('a preview saves nothing, asks what is open, and can be corrected', async () => {
  const file = `Quoi,Date,Topic\nFair,03/04/2099 18:00,${topic}\nBad,soon,`;
  const { status, json } = await upload(organiser, file, {
    name: 'list.csv',
    homeZone: 'Europe/Berlin',
  });
  const path = `/api/imports/${json.import.id}`;
  expect([status, json.import.question]).toEqual([201, expect.stringContaining('title')]);

  const mapped = await organiser.patch(path, { columns: { title: 0, start: 1, topics: 2 } });
  expect(mapped.json.import.question).toContain('“03/04/2099 18:00” in row 2');
  expect((await organiser.post(`${path}/confirm`)).status).toBe(409);

  await organiser.patch(path, { dateOrder: 'dmy' });
  expect(
    (await organiser.patch(path, { timeZone: 'Asia/Tokyo' }, { 'accept-language': 'de' })).json
      .import,
  ).toMatchObject({
    counts: { create: 1 },
    events: [{ start: '2099-04-03T18:00', timeZone: 'Asia/Tokyo' }],
    problems: [{ where: 'Zeile 3 (Bad)', skipped: true }],
  });
  expect(await listed()).toEqual([]);

  const answers = await Promise.all([1, 2].map(() => organiser.post(`${path}/confirm`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 409]);
  expect(await settled(organiser, json.import.id)).toMatchObject({ status: 'imported', done: 1 });
  expect(await listed()).toMatchObject([{ startsAt: '2099-04-03T09:00:00Z' }]);
});

test('importing again updates, and keeps the link, the registrations and edits made on the site', async () => {
  await importWhole(organiser, calendar(talk(`DTSTART:${stamp(30, '1800')}`, 'LOCATION:Hall')));
  const [{ slug }] = await listed();
  await site.visitor().register(slug);
  await organiser.patch(`/api/events/${slug}`, { location: 'Garden', capacity: 10 });

  const moved = calendar(talk(`DTSTART:${stamp(31, '1900')}`, 'LOCATION:Hall'));
  expect((await importWhole(organiser, moved)).counts).toEqual({ create: 0, update: 1, keep: 0 });
  expect(await listed()).toMatchObject([
    { slug, start: `${inDays(31)}T19:00`, location: 'Garden' },
  ]);
  expect(await organiser.seats(slug)).toMatchObject({ taken: 1, capacity: 10 });
  expect((await importWhole(organiser, moved)).counts).toEqual({ create: 0, update: 0, keep: 1 });
});

test('a series that changes its hour keeps its events, and a date taken out of it is cancelled', async () => {
  const series = (time, ...more) =>
    calendar(talk(`DTSTART:${stamp(30, time)}`, 'RRULE:FREQ=DAILY;COUNT=3', ...more));
  await importWhole(organiser, series('1800'));
  const [first, second, third] = await listed();
  await importWhole(organiser, series('1900', `EXDATE:${stamp(31, '1900')}`));

  expect(await listed()).toMatchObject([
    { slug: first.slug, start: `${inDays(30)}T19:00` },
    { slug: third.slug },
  ]);
  expect((await organiser.get(`/api/events/${second.slug}`)).json.event.status).toBe('cancelled');
});

test('rows without an id are recognised in any order, and after a change of time or place', async () => {
  const [morning, evening] = [`Tour,${inDays(30)} 10:00,Gate`, `Tour,${inDays(30)} 18:00,Gate`];
  await importWhole(organiser, sheet(morning, evening, `Quiz,${inDays(31)} 19:00,Pub`));
  const slugs = (await listed()).map(({ slug }) => slug);

  const again = await importWhole(
    organiser,
    sheet(`Quiz,${inDays(31)} 20:00,Bar`, evening, morning),
  );
  expect(again.counts).toEqual({ create: 0, update: 1, keep: 2 });
  expect((await listed()).map(({ slug }) => slug)).toEqual(slugs);
});

test('row numbers as ids do not make one list overwrite another', async () => {
  const list = (title, days) => `ID,Title,Date,Topic\n1,${title},${inDays(days)},${topic}`;
  await importWhole(organiser, list('Spring', 30), { name: 'spring.csv' });
  await importWhole(organiser, list('Autumn', 40), { name: 'autumn.csv' });
  await importWhole(organiser, list('Early spring', 20), { name: 'spring (1).csv' });
  expect((await listed()).map(({ title }) => title)).toEqual(['Early spring', 'Autumn']);
});

test("the site's own feed duplicates nothing and empties nothing", async () => {
  await organiser.createEvent({
    title: topic,
    topics: [topic],
    capacity: 5,
    onlineUrl: 'https://example.org/call',
  });
  const feed = (await organiser.get(`/api/feeds/topics/${topic}`)).text;
  expect((await importWhole(organiser, feed)).counts).toEqual({ create: 0, update: 0, keep: 1 });
});

test('undoing removes what was created and restores what was changed, but destroys nothing added since', async () => {
  const row = (title, place = 'Hall') => `${title},${inDays(30)} 10:00,${place}`;
  await importWhole(organiser, sheet(row('Old')));
  const file = sheet(row('Old', 'Garden'), row('Plain'), row('Booked'), row('Edited'));
  const job = await importWhole(organiser, file);
  await site.visitor().register(`${topic}-booked`);
  await organiser.patch(`/api/events/${topic}-edited`, { maxGuests: 0 });

  expect(await undo(organiser, job)).toMatchObject({ status: 'undone', spared: 2 });
  expect((await listed()).map(({ slug, location }) => `${slug} ${location}`)).toEqual(
    ['old', 'booked', 'edited'].map((name) => `${topic}-${name} Hall`),
  );
  expect((await organiser.post(`/api/imports/${job.id}/undo`)).status).toBe(409);
  expect((await importWhole(organiser, file)).counts).toEqual({ create: 1, update: 1, keep: 2 });
});

test('imports can be undone one after the other, back to nothing', async () => {
  const first = await importWhole(organiser, sheet(`Fair,${inDays(30)} 10:00,Hall`));
  await undo(organiser, await importWhole(organiser, sheet(`Fair,${inDays(30)} 11:00,Hall`)));
  expect(await undo(organiser, first)).toMatchObject({ spared: 0 });
  expect(await listed()).toEqual([]);
});

test('an import that is interrupted is finished later, with each event once, and can be undone', async () => {
  const rows = Array.from({ length: 70 }, (_, n) => `Talk ${n},${inDays(30)} 10:00,Hall`);
  const { id } = (await upload(organiser, sheet(...rows))).json.import;

  // The database goes away just after the 60th event is stored, before anything is noted about it.
  const insert = events.insertOne;
  let stored = 0;
  const interrupted = new Promise((resolve) => {
    jest.spyOn(events, 'insertOne').mockImplementation(async (event) => {
      await insert(event);
      if (++stored !== 60) return;
      resolve(null);
      throw new DatabaseAwayError();
    });
  });
  await organiser.post(`/api/imports/${id}/confirm`);
  await interrupted;
  jest.restoreAllMocks();
  expect(await imports.findOne({ _id: id })).toMatchObject({ status: 'importing', done: 50 });

  setClock(Date.now() + 60_000);
  await resumeImports();
  expect((await settled(organiser, id)).counts).toEqual({ create: 70, update: 0, keep: 0 });
  expect(await listed()).toHaveLength(70);
  await undo(organiser, { id });
  expect(await listed()).toEqual([]);
});

test("an import is its owner's alone, and never touches another organiser's events", async () => {
  const file = calendar(talk(`DTSTART:${stamp(30, '1800')}`));
  const { id } = await importWhole(organiser, file);
  const other = await site.organiser();
  expect((await upload(site.visitor(), file)).status).toBe(401);
  expect((await other.get(`/api/imports/${id}`)).status).toBe(404);
  expect((await other.post(`/api/imports/${id}/undo`)).status).toBe(404);
  expect((await importWhole(other, file)).counts.create).toBe(1);
});

test('the file is not kept once it is imported or discarded', async () => {
  const file = sheet(`Fair,${inDays(30)},Hall`);
  const holdsFile = async ({ id }) =>
    (await importParts.find({ importId: id }).toArray()).some(
      ({ content }) => content === Buffer.from(file).toString('base64'),
    );
  const preview = (await upload(organiser, file)).json.import;
  expect(await holdsFile(preview)).toBe(true);
  await organiser.delete(`/api/imports/${preview.id}`);
  expect(await holdsFile(preview)).toBe(false);

  // Run here and not in the background, because the file goes only after the status has changed.
  const { id } = (await upload(organiser, file)).json.import;
  await confirmImport(await imports.findOne({ _id: id }));
  await runImport(id);
  expect(await holdsFile({ id })).toBe(false);
});

test('a file that is too large or unreadable is refused with its cause', async () => {
  const large = await upload(organiser, Buffer.alloc(20 * 1024 * 1024 + 1, 'a'));
  expect([large.status, large.json.error.message]).toEqual([413, expect.stringContaining('20 MB')]);
  expect((await upload(organiser, '')).json.error.code).toBe('import_empty');
  expect((await upload(organiser, 'x', { timeZone: 'Mars' })).json.error.fields).toHaveProperty(
    'timeZone',
  );
});

test("forgetting an account's imports leaves nothing of its files", async () => {
  const leaving = await site.organiser();
  const { id } = await importWhole(leaving, sheet(`Fair,${inDays(30)},Hall`));
  const { ownerId } = await imports.findOne({ _id: id });
  const kept = () =>
    Promise.all([
      imports.countDocuments({ ownerId }),
      importParts.countDocuments({ importId: id }),
      importLinks.countDocuments({ ownerId }),
    ]);
  expect(await kept()).not.toContain(0);
  await forgetImports(ownerId);
  expect(await kept()).toEqual([0, 0, 0]);
});
