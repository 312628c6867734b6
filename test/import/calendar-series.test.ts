import { calendar, entry, read, refusalOf } from '@/test/support/import-files';

const at = (name, time) => `${name};TZID=Europe/Berlin:${time}`;
const weekly = (...lines) =>
  entry(
    'UID:a',
    at('DTSTART', '20270315T180000'),
    'DURATION:PT1H',
    'RRULE:FREQ=WEEKLY;COUNT=3',
    ...lines,
  );
const change = (original, ...lines) => entry('UID:a', at('RECURRENCE-ID', original), ...lines);
const ruled = (rule, start = '20270315T180000') =>
  calendar(entry(at('DTSTART', start), `RRULE:${rule}`));
const daysOf = async (file, options?) =>
  (await read(file, options)).events.map(({ start }) => start.slice(5, 10));

test('a series keeps its clock time when the clocks change', async () => {
  expect((await read(calendar(weekly()))).starts).toEqual([
    '2027-03-15T17:00:00Z',
    '2027-03-22T17:00:00Z',
    '2027-03-29T16:00:00Z',
  ]);
});

test.each([
  ['FREQ=DAILY;UNTIL=20270317T170000Z', ['03-15', '03-16', '03-17']],
  ['FREQ=DAILY;UNTIL=20270317T165959Z', ['03-15', '03-16']],
  ['FREQ=DAILY;UNTIL=20270316', ['03-15', '03-16']],
  ['freq=weekly;byday=MO, WE;count=3;', ['03-15', '03-17', '03-22']],
  ['FREQ=WEEKLY;BYDAY=TH;COUNT=3', ['03-15', '03-18', '03-25']],
  ['FREQ=MONTHLY;BYDAY=MO;BYSETPOS=3;COUNT=2', ['03-15', '04-19']],
])('the rule %s', async (rule, days) => {
  expect(await daysOf(ruled(rule))).toEqual(days);
});

test('the 31st of each month passes over shorter months', async () => {
  expect(await daysOf(ruled('FREQ=MONTHLY;COUNT=3', '20270131T180000'))).toEqual([
    '01-31',
    '03-31',
    '05-31',
  ]);
});

test.each([
  at('EXDATE', '20270322T180000'),
  'EXDATE:20270322T170000Z',
  'EXDATE;VALUE=DATE:20270322',
  'EXDATE:20270322T180000',
])('%s takes out one date, after COUNT has been applied', async (exception) =>
  expect(await daysOf(calendar(weekly(exception)))).toEqual(['03-15', '03-29']),
);

test('RDATE adds dates, and a period brings its own length', async () => {
  const more = [
    at('RDATE', '20270316T090000,20270322T180000'),
    'RDATE;VALUE=PERIOD:20270401T100000Z/PT3H',
  ];
  expect((await read(calendar(weekly(...more)))).events.map(({ end }) => end.slice(5))).toEqual([
    '03-15T19:00',
    '03-16T10:00',
    '03-22T19:00',
    '03-29T19:00',
    '04-01T15:00',
  ]);
});

test('changed and cancelled occurrences apply in any order, and inherit what they leave out', async () => {
  const entries = [
    change('20270322T180000', 'SUMMARY:Moved', at('DTSTART', '20270323T200000')),
    weekly('LOCATION:Hall'),
    change('20270329T180000', 'STATUS:CANCELLED'),
  ];
  for (const order of [entries, entries.toReversed()]) {
    expect((await read(calendar(...order))).events).toMatchObject([
      { title: 'Talk', start: '2027-03-15T18:00', status: 'published' },
      { title: 'Moved', start: '2027-03-23T20:00', end: '2027-03-23T21:00', location: 'Hall' },
      { start: '2027-03-29T18:00', status: 'cancelled' },
    ]);
  }
});

test('a change to this and all future occurrences moves the rest', async () => {
  const onward = entry(
    'UID:a',
    'RECURRENCE-ID;RANGE=THISANDFUTURE:20270322T170000Z',
    at('DTSTART', '20270323T180000'),
  );
  expect(await daysOf(calendar(weekly(), onward))).toEqual(['03-15', '03-23', '03-30']);
});

test('an all-day series understands the zoned midnights that Exchange writes', async () => {
  const series = entry(
    'UID:a',
    'DTSTART;VALUE=DATE:20270315',
    'RRULE:FREQ=DAILY;UNTIL=20270317T230000Z',
    'EXDATE:20270315T230000Z',
  );
  const moved = change('20270317T000000', 'DTSTART;VALUE=DATE:20270320');
  expect(await daysOf(calendar(series, moved))).toEqual(['03-15', '03-18', '03-20']);
});

test.each(['20270316T235959Z', '20270316T225959Z', '20270317T045959Z'])(
  'an all-day series until %s, the last second of a day, gains no day',
  async (until) => {
    const series = entry('DTSTART;VALUE=DATE:20270315', `RRULE:FREQ=DAILY;UNTIL=${until}`);
    expect(await daysOf(calendar(series))).toEqual(['03-15', '03-16']);
  },
);

test('an occurrence without its series is an event', async () => {
  expect(
    await daysOf(calendar(change('20270322T180000', at('DTSTART', '20270323T200000')))),
  ).toEqual(['03-23']);
});

test('the dates bound series, and not single events', async () => {
  const file = calendar(weekly(), entry(at('DTSTART', '19990101T100000')));
  expect(await daysOf(file, { from: '2027-03-22', until: '2027-03-22' })).toEqual([
    '01-01',
    '03-22',
  ]);
  expect((await read(file, { from: '2028-01-01' })).problems).toEqual([
    expect.stringContaining('no date between 2028-01-01'),
  ]);
});

test.each(['DAILY', 'HOURLY', 'YEARLY'])(
  'a %s rule for 30 February is answered',
  async (frequency) => {
    const { starts, problems } = await read(ruled(`FREQ=${frequency};BYMONTH=2;BYMONTHDAY=30`));
    expect(starts).toEqual(['2027-03-15T17:00:00Z']);
    expect(problems).toEqual([expect.stringContaining('never yields a date')]);
  },
);

test.each(['FREQ=DAILY;INTERVAL=0', 'FREQ=YEARLY;BYMONTH=13', 'FREQ=FORTNIGHTLY', 'W1 MO #5'])(
  '%s is no rule',
  async (rule) => {
    expect(await read(ruled(rule))).toMatchObject({
      events: [],
      problems: [expect.stringContaining('is not a repeat rule')],
    });
  },
);

test.each(['DAILY', 'MINUTELY'])(
  'an endless %s series stops at 1,000 occurrences, and says so',
  async (frequency) => {
    const { events, problems } = await read(ruled(`FREQ=${frequency}`));
    expect(events).toHaveLength(1000);
    expect(problems).toEqual([expect.stringContaining('at most 1,000 occurrences')]);
  },
);

test('series that add up to more than 20,000 events are refused', async () => {
  const series = Array.from({ length: 21 }, (_, n) =>
    entry(`UID:${n}`, 'DTSTART:20270101', 'RRULE:FREQ=DAILY'),
  );
  expect(await refusalOf(calendar(...series))).toContain('more than 20,000 events');
});
