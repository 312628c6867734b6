import { extendSeries } from '@/lib/workflows/publishing/extend-series';
import { serveApi } from '@/test/support/api';
import { join, signedIn } from '@/test/support/people';
import { createSeries } from '@/test/support/series';
import { setClock } from '@/test/support/world';

const site = serveApi();
const visitor = site.visitor();
let organiser;

beforeEach(async () => {
  setClock('2031-03-01T12:00Z');
  organiser = await signedIn(site);
});

const series = (repeat, fields?) => createSeries(organiser, repeat, fields);

async function extendAt(now) {
  setClock(now);
  await extendSeries();
}

test.each([
  ['FREQ=DAILY;COUNT=3', '03-18', ['03-18', '03-19', '03-20']],
  ['FREQ=WEEKLY;BYDAY=TU,TH;UNTIL=20310327', '03-18', ['03-18', '03-20', '03-25', '03-27']],
  ['FREQ=WEEKLY;INTERVAL=2;UNTIL=20310415T165959Z', '03-18', ['03-18', '04-01']],
  ['FREQ=MONTHLY;BYDAY=1TU;COUNT=3', '03-04', ['03-04', '04-01', '05-06']],
  ['FREQ=MONTHLY;BYDAY=-1FR;COUNT=2', '03-28', ['03-28', '04-25']],
  ['FREQ=MONTHLY;COUNT=3', '03-31', ['03-31', '05-31', '07-31']],
  ['rrule:freq=weekly;byday=fr;count=2', '03-18', ['03-18', '03-21']],
])('%s from %s gives %j', async (repeat, first, dates) => {
  const { event, occurrences } = await series(repeat, { start: `2031-${first}T19:00`, end: null });
  expect(occurrences.map(({ startDate }) => startDate.slice(5))).toEqual(dates);
  expect(event).toEqual(occurrences[0]);
});

test.each([
  ['FREQ=HOURLY;COUNT=3', /cannot be read at “FREQ=HOURLY”/],
  ['FREQ=WEEKLY;BYDAY=XX', /BYDAY=XX/],
  ['every week', /cannot be read/],
  ['FREQ=DAILY;COUNT=1001', /at most 1,000/],
  ['FREQ=DAILY;UNTIL=20200101', /ends before it starts/],
  ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', /no further date/],
  ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30;COUNT=5', /no further date/],
])('%s is refused with the cause', async (repeat, cause) => {
  expect((await series(repeat)).error.fields.repeat).toMatch(cause);
});

test('a series keeps its clock time when the clocks change', async () => {
  const { occurrences } = await series('FREQ=WEEKLY;COUNT=3');
  expect(occurrences.map(({ startsAt }) => startsAt)).toEqual([
    '2031-03-18T18:00:00Z',
    '2031-03-25T18:00:00Z',
    '2031-04-01T17:00:00Z',
  ]);
});

test('a date whose time is skipped moves forward with the clocks, and only that date', async () => {
  const { occurrences } = await series('FREQ=DAILY;COUNT=3', {
    start: '2031-03-29T02:30',
    end: null,
  });
  expect(occurrences.map(({ start }) => start.slice(11))).toEqual(['02:30', '03:30', '02:30']);
});

test('each date has its own seats, and editing one leaves the others', async () => {
  const { occurrences, paths, read } = await series('FREQ=WEEKLY;COUNT=2', { capacity: 1 });
  for (const { slug } of occurrences)
    expect((await visitor.register(slug)).json.registration.status).toBe('confirmed');
  await organiser.patch(paths[0], { location: 'Upstairs' });
  expect(await read('location')).toEqual(['Upstairs', null]);
});

test('moving a date and all that follow keeps registrations, and what single dates had of their own', async () => {
  const { occurrences, paths, read } = await series('FREQ=WEEKLY;COUNT=4');
  const { token } = (await visitor.register(occurrences[2].slug)).json.registration;
  await organiser.patch(paths[2], { location: 'Garden' });
  await organiser.patch(paths[3], { status: 'cancelled' });
  await organiser.patch(`${paths[1]}?scope=following`, {
    start: '2031-03-26T18:00',
    end: '2031-03-26T20:00',
    location: null,
    status: 'published',
  });

  expect(await read('start')).toEqual([
    '2031-03-18T19:00',
    '2031-03-26T18:00',
    '2031-04-02T18:00',
    '2031-04-09T18:00',
  ]);
  expect(await read('location')).toEqual([null, null, 'Garden', null]);
  expect(await read('status')).toEqual(['published', 'published', 'published', 'cancelled']);
  expect((await visitor.get(`/api/tickets/${token}`)).json).toMatchObject({
    registration: { status: 'confirmed' },
    event: { startDate: '2031-04-02' },
  });
});

test('a later change of time keeps the day that the series was moved to', async () => {
  const { paths, read } = await series('FREQ=WEEKLY;COUNT=3');
  await organiser.patch(`${paths[0]}?scope=following`, { start: '2031-03-19T19:00', end: null });
  await organiser.patch(`${paths[1]}?scope=following`, { start: '2031-03-26T20:00' });
  expect(await read('start')).toEqual(['2031-03-19T19:00', '2031-03-26T20:00', '2031-04-02T20:00']);
});

test('an open-ended series extends itself, with its edits and team, and without deleted dates', async () => {
  const { occurrences, paths, listed } = await series('FREQ=WEEKLY');
  const helper = await signedIn(site);
  await join(organiser, occurrences[0].slug, helper, 'door');
  await organiser.patch(`${paths[1]}?scope=following`, {
    location: 'New hall',
    start: '2031-03-25T20:00',
  });
  await organiser.delete(paths.at(-1));

  await extendAt('2031-03-30T12:00Z');
  const dates = await listed();
  expect(dates.at(-1)).toMatchObject({ start: '2031-09-23T20:00', location: 'New hall' });
  expect(dates.map(({ slug }) => slug)).not.toContain(occurrences.at(-1).slug);
  expect((await helper.get(`/api/events/${dates.at(-1).slug}/check-ins`)).status).toBe(200);
});

test.each([
  ['cancelling', (path) => organiser.patch(path, { status: 'cancelled' })],
  ['deleting', (path) => organiser.delete(path)],
])('%s a date and all that follow ends an open-ended series', async (_, end) => {
  const { paths, listed } = await series('FREQ=WEEKLY');
  await end(`${paths[2]}?scope=following`);
  await extendAt('2031-08-01T12:00Z');
  expect(await listed()).toHaveLength(2);
});

test('an edit for the following dates leaves their own times and statuses alone', async () => {
  const { paths, read } = await series('FREQ=WEEKLY;COUNT=3');
  await organiser.patch(paths[1], { start: '2031-03-25T10:00' });
  await organiser.patch(paths[2], { status: 'draft' });
  await organiser.patch(`${paths[0]}?scope=following`, {
    registrationCloses: '2031-03-17T12:00',
    status: 'cancelled',
  });
  expect(await read('start')).toEqual(['2031-03-18T19:00', '2031-03-25T10:00', '2031-04-01T19:00']);
  expect(await read('status')).toEqual(['cancelled', 'cancelled', 'draft']);
});

test('publishing a series again does not revive its cancelled end', async () => {
  const { paths, listed } = await series('FREQ=WEEKLY');
  await organiser.patch(`${paths[2]}?scope=following`, { status: 'cancelled' });
  for (const status of ['draft', 'published'])
    await organiser.patch(`${paths[0]}?scope=following`, { status });
  await extendAt('2031-03-20T12:00Z');
  expect(await listed()).toHaveLength(2);
});

test('taking back a cancellation does not revive a date that was cancelled by itself', async () => {
  const { paths, read } = await series('FREQ=WEEKLY;COUNT=3');
  const cancelAndReinstate = async () => {
    for (const status of ['cancelled', 'published'])
      await organiser.patch(`${paths[0]}?scope=following`, { status });
    return read('status');
  };
  await organiser.patch(paths[1], { status: 'cancelled' });
  await organiser.patch(`${paths[0]}?scope=following`, { location: 'Garden' });
  expect(await cancelAndReinstate()).toEqual(['published', 'cancelled', 'published']);
  await organiser.patch(paths[1], { status: 'published' });
  expect(await cancelAndReinstate()).toEqual(['published', 'published', 'published']);
});

test.each([
  ['FREQ=WEEKLY;BYDAY=TU;COUNT=3', '03-19', 'FREQ=WEEKLY;BYDAY=WE;COUNT=3'],
  ['FREQ=WEEKLY;BYDAY=TU;UNTIL=20310401', '03-16', 'FREQ=WEEKLY;BYDAY=SU;UNTIL=20310330'],
  [
    'FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;COUNT=4',
    '03-19',
    'FREQ=WEEKLY;INTERVAL=2;BYDAY=WE,MO;COUNT=4;WKST=TU',
  ],
])('%s, moved to %s, reads as a rule that gives its new dates', async (repeat, day, moved) => {
  const { paths, read } = await series(repeat);
  const times = { start: `2031-${day}T19:00`, end: null };
  await organiser.patch(`${paths[0]}?scope=following`, times);
  expect(await read('repeat')).toEqual(paths.map(() => moved));
  expect(await read('start')).toEqual(await (await series(moved, times)).read('start'));
});

test('a moved rule holds for the moved dates and for new ones, and may be sent back', async () => {
  const [written, moved] = ['FREQ=WEEKLY;BYDAY=TU', 'FREQ=WEEKLY;BYDAY=TH'];
  const { paths, listed } = await series(written);
  await organiser.patch(`${paths[1]}?scope=following`, { start: '2031-03-27T19:00', end: null });
  await extendAt('2031-03-30T12:00Z');
  const [first, ...rest] = (await listed()).map(({ repeat }) => repeat);
  expect(rest.length).toBeGreaterThanOrEqual(paths.length);
  expect([first, ...new Set(rest)]).toEqual([written, moved]);

  const statusOf = async (repeat) => (await organiser.patch(paths[1], { repeat })).status;
  expect(await Promise.all([written, moved, 'FREQ=DAILY'].map(statusOf))).toEqual([200, 200, 422]);
});

test('an edit that one of the following dates refuses changes none of them', async () => {
  const ticketTypes = [{ name: 'Seat' }, { name: 'Standing' }];
  const { occurrences, paths, read } = await series('FREQ=WEEKLY;COUNT=3', { ticketTypes });
  await visitor.register(occurrences[2].slug, { ticketType: 'standing' });
  const { json } = await organiser.patch(`${paths[0]}?scope=following`, {
    location: 'Garden',
    ticketTypes: [{ name: 'Seat' }],
  });
  expect(json.error.code).toBe('ticket_type_in_use');
  expect(await read('location')).toEqual([null, null, null]);
});

test.each([
  ['FREQ=DAILY;BYMONTHDAY=4,18;COUNT=4', '03-18', '03-19', 'FREQ=DAILY;BYMONTHDAY=5,19;COUNT=4'],
  ['FREQ=DAILY;BYMONTHDAY=1;COUNT=3', '04-01', '03-31', 'FREQ=DAILY;BYMONTHDAY=-1;COUNT=3'],
  ['FREQ=DAILY;BYMONTHDAY=-1;COUNT=3', '03-31', '04-01', 'FREQ=DAILY;BYMONTHDAY=1;COUNT=3'],
  [
    'FREQ=DAILY;BYMONTH=3,5;BYMONTHDAY=31;COUNT=3',
    '03-31',
    '04-01',
    'FREQ=DAILY;BYMONTH=4,6;BYMONTHDAY=1;COUNT=3',
  ],
  [
    'FREQ=WEEKLY;BYMONTH=3,5;BYDAY=MO;COUNT=4',
    '03-24',
    '03-25',
    'FREQ=WEEKLY;BYMONTH=3,5;BYDAY=TU;COUNT=4',
  ],
])(
  '%s, moved from %s to %s, has the dates of the rule it reports',
  async (repeat, from, to, moved) => {
    const { editFrom, read } = await series(repeat, { start: `2031-${from}T19:00`, end: null });
    const times = { start: `2031-${to}T19:00`, end: null };
    await editFrom(0, times);
    expect(new Set(await read('repeat'))).toEqual(new Set([moved]));
    expect((await read('start')).sort()).toEqual(await (await series(moved, times)).read('start'));
  },
);

test.each([
  [{ end: '2031-03-18T22:00' }, ['03-25T18:00 22:00', '04-01T22:30 23:30']],
  [{ start: '2031-03-18T20:00' }, ['03-25T20:00 20:30', '04-01T20:00 23:30']],
  [{ start: '2031-03-18T20:45' }, ['03-25T20:45 21:00', '04-01T20:45 23:30']],
  [{ timeZone: 'Europe/London' }, ['03-25T18:00 20:30', '04-01T22:30 23:30']],
  [
    { start: '2031-03-19T19:00', end: '2031-03-19T21:00' },
    ['03-26T18:00 20:30', '04-02T22:30 23:30'],
  ],
])('%j leaves following dates as much of their own times as fits', async (changes, times) => {
  const { paths, editFrom, listed } = await series('FREQ=WEEKLY;COUNT=3');
  await organiser.patch(paths[1], { start: '2031-03-25T18:00', end: '2031-03-25T20:30' });
  await organiser.patch(paths[2], { start: '2031-04-01T22:30', end: '2031-04-01T23:30' });
  await editFrom(0, changes);
  const [, ...later] = await listed();
  expect(later.map(({ start, end }) => `${start.slice(5)} ${end.slice(11)}`)).toEqual(times);
});

test('each date takes its own registration window along, and so do dates made later', async () => {
  const window = { registrationCloses: '2031-03-18T18:00' };
  const { paths, editFrom, listed } = await series('FREQ=WEEKLY', window);
  await organiser.patch(paths[1], { registrationCloses: '2031-03-20T12:00' });
  await editFrom(0, { start: '2031-03-19T20:00', end: null });
  await extendAt('2031-03-30T12:00Z');
  const closing = (await listed()).map(({ registrationCloses }) => registrationCloses.slice(5));
  expect([closing[0], closing[1], closing.at(-1)]).toEqual([
    '03-19T19:00',
    '03-21T13:00',
    '09-24T19:00',
  ]);
});

test('what one date has of its own is offered to those that follow, and passed on if asked', async () => {
  const { paths, preview, editFrom, read } = await series('FREQ=WEEKLY;COUNT=3');
  await organiser.patch(paths[1], {
    location: 'Garden',
    start: '2031-03-26T18:00',
    end: '2031-03-26T21:00',
  });
  await organiser.patch(paths[2], { capacity: 5 });
  expect(await preview(1, {})).toMatchObject({
    dates: 0,
    differences: ['startDate', 'start', 'location'],
  });

  await editFrom(1, { applyDifferences: true });
  expect(await read('start')).toEqual(['2031-03-18T19:00', '2031-03-26T18:00', '2031-04-02T18:00']);
  expect(await read('location')).toEqual([null, 'Garden', 'Garden']);
  expect(await read('capacity')).toEqual([null, null, 5]);
  expect((await preview(1, {})).differences).toEqual([]);
});

test('a change to ticket types and questions leaves each date its own limits and questions', async () => {
  const fields = { ticketTypes: [{ name: 'Saet', capacity: 9 }], questions: [{ label: 'Old' }] };
  const { event, paths, editFrom, read } = await series('FREQ=WEEKLY;COUNT=2', fields);
  const [type] = event.ticketTypes;
  await organiser.patch(paths[1], {
    ticketTypes: [{ ...type, capacity: 1 }],
    questions: [...event.questions, { label: 'Own' }],
  });
  await editFrom(0, { ticketTypes: [{ ...type, name: 'Seat' }], questions: [{ label: 'New' }] });
  expect((await read('ticketTypes'))[1]).toMatchObject([{ name: 'Seat', capacity: 1 }]);
  expect((await read('questions'))[1]).toMatchObject([{ label: 'Own' }, { label: 'New' }]);
});

test('the preview counts dates and people, and changes nothing', async () => {
  const { slugs, preview, read } = await series('FREQ=WEEKLY;COUNT=4', { capacity: 1 });
  for (const slug of slugs.slice(0, 3))
    await visitor.register(slug, { email: 'regular@example.org' });
  await visitor.register(slugs[2]);
  expect(await preview(1, { location: 'Garden' })).toMatchObject({
    dates: 3,
    mailed: 2,
    seated: 0,
  });
  expect(await preview(1, { location: 'Garden' }, 'this')).toMatchObject({ dates: 1, mailed: 1 });
  expect(await preview(1, { summary: 'No news' })).toMatchObject({ dates: 3, mailed: 0 });
  expect(await preview(1, { capacity: 2 })).toMatchObject({ dates: 3, mailed: 1, seated: 1 });
  expect(await read('revision')).toEqual([0, 0, 0, 0]);
});

test('drafts that are published together each get the new link with their own date', async () => {
  const { editFrom, read } = await series('FREQ=WEEKLY;COUNT=2', { status: 'draft' });
  await editFrom(0, { status: 'published', slug: 'choir-2031-03-18' });
  expect(await read('slug')).toEqual(['choir-2031-03-18', 'choir-2031-03-25']);
  await editFrom(0, { slug: 'opening-night' });
  expect(await read('slug')).toEqual(['opening-night', 'choir-2031-03-25']);
});

test.each(['co-organiser', 'door'])(
  'a %s can leave a whole series, but remove nobody else',
  async (role) => {
    const { slugs, paths, listed } = await series('FREQ=WEEKLY');
    const [member, other] = [await signedIn(site), await signedIn(site)];
    for (const each of [member, other]) await join(organiser, slugs[0], each, role);
    expect((await member.delete(`${paths[1]}/team/${other.id}`)).status).toBe(403);
    expect((await member.delete(`${paths[1]}/team/${member.id}`)).status).toBe(204);

    await extendAt('2031-03-30T12:00Z');
    for (const slug of [slugs[0], (await listed()).at(-1).slug]) {
      expect((await member.get(`/api/events/${slug}/check-ins`)).status).toBe(403);
      expect((await other.get(`/api/events/${slug}/check-ins`)).status).toBe(200);
    }
  },
);
