import { read } from '@/test/support/import-files';

const inBerlin = { timeZone: 'Europe/Berlin' };
const quoted = (cells) => cells.map((cell) => `"${cell}"`).join();
const row = (header, ...cells) => read(`Title,${header}\nTalk,${quoted(cells)}`, inBerlin);
const dates = (cells, options?) =>
  read(['Title,Date', ...cells.map((cell, n) => `Talk ${n},${cell}`)].join('\n'), options);

test.each([
  '2027-03-14',
  '2027/3/14',
  '20270314',
  '14.03.2027',
  '14. 3. 27',
  '14/03/2027',
  '3/14/27',
  '14-03-2027',
  '14 Mar 2027',
  '14-Mar-27',
  'March 14th, 2027',
  'Sunday, 14 March 2027',
  'So., 14. März 2027',
  '14. Mrz 2027',
  '46460',
  '２０２７年３月１４日',
])('the date %s', async (cell) => {
  expect((await row('Date', cell)).events).toMatchObject([{ start: '2027-03-14', allDay: true }]);
});

test.each([
  ['18:30', '18:30'],
  ['18:30:00', '18:30'],
  ['6:30 PM', '18:30'],
  ['6:30\u202fp.m.', '18:30'],
  ['6:30:PM', '18:30'],
  ['6pm', '18:00'],
  ['12:15 AM', '00:15'],
  ['12 pm', '12:00'],
  ['18.30 Uhr', '18:30'],
  ['18h30', '18:30'],
  ['ab 18 Uhr', '18:00'],
  ['noon', '12:00'],
  ['0.75', '18:00'],
])('the time %s', async (cell, time) => {
  expect((await row('Date,Time', '2027-03-14', cell)).events).toMatchObject([
    { start: `2027-03-14T${time}` },
  ]);
});

test.each([
  ['2027-03-14T18:30', '17:30'],
  ['2027-03-14 18:30:00', '17:30'],
  ['14.03.2027, 18:30 Uhr', '17:30'],
  ['March 14, 2027 at 6:30 PM', '17:30'],
  ['3/14/2027 6:30:00 PM', '17:30'],
  ['46460.770833333', '17:30'],
  ['2027-03-14T18:30:00.000Z', '18:30'],
  ['20270314T183000Z', '18:30'],
  ['2027-03-14T18:30:00+05:30', '13:00'],
  ['2027-03-14T18:30-05:00', '23:30'],
  ['2027-03-14 18:30:00 -0500', '23:30'],
  ['2027-03-14 6:30 pm EDT', '22:30'],
  ['Sun, 14 Mar 2027 18:30:00 GMT', '18:30'],
])('the date and time %s', async (cell, utc) => {
  expect((await row('Start', cell)).starts).toEqual([`2027-03-14T${utc}:00Z`]);
});

test.each([
  ['Date,Time', ['2027-03-14', '7–9pm'], '03-14T19:00', '03-14T21:00'],
  ['Date,Time', ['2027-03-14', '11-1pm'], '03-14T11:00', '03-14T13:00'],
  ['Date', ['14.03.2027 18:00-20:00'], '03-14T18:00', '03-14T20:00'],
  ['Datum,Beginn,Ende', ['14.03.2027', '22:00', '02:00'], '03-14T22:00', '03-15T02:00'],
  ['Datum,von,bis', ['14.03.2027', '20:00', '24:00'], '03-14T20:00', '03-15T00:00'],
  ['Start,End', ['2027-03-14 18:00', '20:00'], '03-14T18:00', '03-14T20:00'],
  ['Start,Duration (min)', ['2027-03-14 18:00', '90'], '03-14T18:00', '03-14T19:30'],
  ['Start,Dauer', ['2027-03-14 18:00', '1,5 Std.'], '03-14T18:00', '03-14T19:30'],
  ['Date', ['14.–16.03.2027'], '03-14', '03-16'],
  ['Date', ['March 30 - April 2, 2027'], '03-30', '04-02'],
  ['Date', ['2027-03-14 to 2027-03-16'], '03-14', '03-16'],
  ['Start Date,End Date', ['2027-03-14', '2027-03-16'], '03-14', '03-16'],
])('the columns %s with %j', async (header, cells, start, end) => {
  expect((await row(header, ...cells)).events).toMatchObject([
    { start: `2027-${start}`, end: `2027-${end}` },
  ]);
});

test.each([
  ['Date', ['31.02.2027'], 'not a date'],
  ['Date', ['14 March'], 'not a date'],
  ['Date', ['March 2027'], 'not a date'],
  ['Date', ['2027'], 'not a date'],
  ['Date', ['2027-03-14 or later'], 'not a date'],
  ['Date,Time', ['2027-03-14', '25:00'], 'not a time'],
  ['Date,Time', ['2027-03-14', 'TBA'], 'not a time'],
  ['Date,Time', ['2027-03-28', '02:30'], 'does not exist on that day'],
  ['Date,Start,End', ['2027-03-14', '19:00', '9:00'], 'end is before the start'],
  ['Start,Duration', ['2027-03-14 18:00', '2'], 'not a duration with a unit'],
  ['Start,Time zone', ['2027-03-14 18:00', 'Mars'], '“Mars” is not known'],
])('the columns %s with %j are reported', async (header, cells, cause) => {
  const { events, problems } = await read(`Title,${header}\nTalk,${quoted(cells)}`, {
    homeZone: 'Europe/Berlin',
  });
  expect(events).toEqual([]);
  expect(problems).toEqual([expect.stringMatching(new RegExp(`^Row 2 \\(Talk\\): .*${cause}`))]);
});

test('midnight means a whole day only in a file that has no other time', async () => {
  const file = 'Title,Start,End\nFair,2027-03-14 00:00:00,2027-03-16 00:00:00';
  expect((await read(file)).events).toMatchObject([{ allDay: true, endDate: '2027-03-16' }]);
  expect((await read(`${file}\nQuiz,2027-03-20 19:00,`)).events[0].allDay).toBe(false);
});

test('a row can name its zone and repeat', async () => {
  const { starts } = await row(
    'Start,Timezone,RRULE',
    '2027-03-08 18:00',
    'America/New_York',
    'FREQ=WEEKLY;COUNT=2',
  );
  expect(starts).toEqual(['2027-03-08T23:00:00Z', '2027-03-15T22:00:00Z']);
});

describe('the order of day and month', () => {
  test('is settled by any row, even the last', async () => {
    expect((await dates(['03/04/2027', '25/04/2027'])).events[0].start).toBe('2027-04-03');
    expect((await dates(['03/04/2027', '04/25/2027'])).events[0].start).toBe('2027-03-04');
  });

  test('is asked for where no row settles it, and no event is read until then', async () => {
    const cells = ['03/04/2027', '05/06/2027'];
    expect(await dates(cells)).toMatchObject({ events: [], question: 'import_date_order_open' });
    expect((await dates(cells, { dateOrder: 'mdy' })).events[0].start).toBe('2027-03-04');
  });

  test('is asked for where rows contradict each other, and those that then do not fit are reported', async () => {
    const cells = ['25/04/2027', '04/25/2027'];
    expect((await dates(cells)).question).toBe('import_date_orders_mixed');
    expect((await dates(cells, { dateOrder: 'dmy' })).problems).toEqual([
      expect.stringMatching(/^Row 3/),
    ]);
  });

  test('is not settled by a date that exists neither way', async () => {
    expect((await dates(['03/04/2027', '31/02/2027'])).question).toBe('import_date_order_open');
  });

  test('is not asked for where it makes no difference, or the dates have dots', async () => {
    expect((await dates(['05/05/2027', '03.04.2027'])).events.map(({ start }) => start)).toEqual([
      '2027-04-03',
      '2027-05-05',
    ]);
  });
});
