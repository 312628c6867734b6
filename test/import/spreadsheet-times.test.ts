import { read } from '@/test/support/import-files';

const inBerlin = { timeZone: 'Europe/Berlin' };
const sheet = (header, ...rows) =>
  read([`Title;${header}`, ...rows.map((row, n) => `Talk ${n};${row}`)].join('\n'), inBerlin);
const clockTimes = ({ events }) =>
  events.map(({ start, end }) => [start, end].map((time) => time?.slice(8)));

test.each([
  ['6:30pm-8:30', '18T18:30', '18T20:30'],
  ['10am-2', '18T10:00', '18T14:00'],
  ['9pm-1', '18T21:00', '19T01:00'],
  ['9-1am', '18T21:00', '19T01:00'],
  ['9-11am', '18T09:00', '18T11:00'],
  ['9-5pm', '18T09:00', '18T17:00'],
  ['12-2pm', '18T12:00', '18T14:00'],
  ['11am-2am', '18T11:00', '19T02:00'],
  ['8 till midnight', '18T20:00', '19T00:00'],
  ['noon to 3', '18T12:00', '18T15:00'],
  ['730pm - 9p', '18T19:30', '18T21:00'],
  ['7:00;9:00 PM', '18T19:00', '18T21:00'],
  ['7 pm;9:00', '18T19:00', '18T21:00'],
  ['07:00;9:00 PM', '18T07:00', '18T21:00'],
  ['22:00-05:00', '18T22:00', '19T05:00'],
  ['09:00-10:00', '18T09:00', '18T10:00'],
  ['18:00:00-20:00:00', '18T18:00', '18T20:00'],
  ['de 19h à 21h30', '18T19:00', '18T21:30'],
  ['de 19:00 a 21:00 h', '18T19:00', '18T21:00'],
  ['dalle 19 alle 21.30', '18T19:00', '18T21:30'],
  ['das 19h às 21h', '18T19:00', '18T21:00'],
  ['van 19u30 tot 21.00 uur', '18T19:30', '18T21:00'],
])('%s is a start and an end', async (cells, start, end) => {
  const found = await sheet('Date;Time;End time', `2027-03-18;${cells}`);
  expect([clockTimes(found), found.problems]).toEqual([[[start, end]], []]);
});

test.each([
  ...['9pm-?', '9pm-late', "9 p.m. 'til close", '9pm onwards', '9pm+', '21:00 -', '9pm;late'],
  ...['21:00;?', '21 Uhr - open end', '9 Uhr abends', "9 o'clock in the evening", '21 h 00'],
  ...['9h du soir', 'a las 9 de la noche', 'ore 21', '9 di sera', 'a partir das 21h', 'om 21 uur'],
])('%s starts at nine in the evening and has no end', async (cells) => {
  const found = await sheet('Date;Time;End time', `2027-03-18;${cells}`);
  expect([clockTimes(found), found.problems]).toEqual([[['18T21:00', undefined]], []]);
});

test.each(['until 18:00', 'late', '7pm-6pm', '09:00-05:00', '7pm or 8pm'])(
  '%s is reported',
  async (cell) => {
    const found = await sheet('Date;Time', `2027-03-18;${cell}`);
    expect(found).toMatchObject({ events: [], problems: [expect.stringMatching(/^Row 2/)] });
  },
);

describe('a minus after a time', () => {
  test.each([
    '15:00:00-07:00',
    '15:00:00.000-0700',
    '15:00:00-07',
    '15:00-0700',
    '15:00 -07:00',
    '3:00 PM -07:00',
    '15:00 UTC-7',
    '15:00 (GMT-07:00)',
  ])('is an offset in %s', async (cell) => {
    for (const row of [`2027-03-18;${cell}`, `2027-03-18 ${cell};`]) {
      expect((await sheet('Date;Time', row)).events).toMatchObject([
        { startsAt: '2027-03-18T22:00:00Z', end: null },
      ]);
    }
  });

  test('is an offset in every row if one row leaves no other reading, and that is said', async () => {
    const found = await sheet('Date;Time', '2027-03-18;21:00-05:00', '2027-03-19;14:00-05:00');
    expect(found.starts).toEqual(['2027-03-19T02:00:00Z', '2027-03-19T19:00:00Z']);
    expect(found.problems).toEqual([expect.stringContaining('read as a time with its offset')]);
  });

  test('is an offset where the end has one too', async () => {
    const { events } = await sheet('Date;From;To', '2027-03-18;21:00-05:00;23:00-05:00');
    expect(events).toMatchObject([{ endsAt: '2027-03-19T04:00:00Z' }]);
  });

  test('stays a range among other ranges', async () => {
    const rows = ['2027-03-18;21:00-05:00', '2027-03-19;14:00-05:00', '2027-03-20;18:00-20:00'];
    const { starts } = await sheet('Date;Time', ...rows);
    expect(starts).toEqual(['2027-03-18T20:00:00Z', '2027-03-20T17:00:00Z']);
  });
});

describe('a zone in a header', () => {
  test.each([
    ['Date;Start time (PT);End time', '17:00'],
    ['Date;Start time;End time (Pacific Time)', '17:00'],
    ['Date (yyyy-mm-dd, Asia/Tokyo);From;To', '01:00'],
    ['Date;Start [UTC+2];End [UTC+2]', '08:00'],
    ['date;start_time_utc;end_time_utc', '10:00'],
    ['Date;Start ET;End ET', '14:00'],
    ['Date;Heure de début (UTC);Heure de fin', '10:00'],
    ['Date;Start (London time);End', '10:00'],
    ['Date (optional);Start (24h);End (HH:MM)', '09:00'],
  ])('is read from %s', async (header, utc) => {
    const { events, problems } = await sheet(header, '2027-03-18;10:00;10:30');
    const [startsAt, endsAt] = [utc, utc.replace(':00', ':30')].map((at) => `2027-03-18T${at}:00Z`);
    expect([events, problems]).toMatchObject([[{ startsAt, endsAt }], []]);
  });

  test('gives way to one in the cell', async () => {
    const { events } = await sheet('Start (PT);End (PT)', '2027-03-18 10:00Z;11:00Z');
    expect(events).toMatchObject([{ startsAt: '2027-03-18T10:00:00Z' }]);
  });

  test('that has several meanings is not passed over', async () => {
    const { problems } = await sheet('Start (IST)', '2027-03-18 10:00');
    expect(problems).toEqual([expect.stringContaining('“IST” is not known')]);
  });
});

test.each([
  ['25.05.2027;01:00;26.05.2027;01:00', '25', '25', 1],
  ['24.05.2027;19:00;27.05.2027;19:00', '25', '27', 1],
  ['24.05.2027;23:00;26.05.2027;00:00', '25', '25', 1],
  ['25.05.2027;00:00;26.05.2027;23:59', '25', '26', 0],
  ['25.05.2027;08:00;26.05.2027;09:00', '25', '26', 0],
])('the all-day row %s lasts from the %sth to the %sth', async (cells, first, last, remarks) => {
  const found = await sheet('Start Date;Start Time;End Date;End Time;All day', `${cells};True`);
  expect([clockTimes(found), found.problems.length]).toEqual([[[first, last]], remarks]);
});
