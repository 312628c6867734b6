import { calendar, entry, read } from '@/test/support/import-files';

const centralEurope = (id) =>
  [
    'BEGIN:VTIMEZONE',
    `TZID:${id}`,
    'BEGIN:STANDARD\r\nDTSTART:16010101T030000\r\nTZOFFSETFROM:+0200\r\nTZOFFSETTO:+0100',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10\r\nEND:STANDARD',
    'BEGIN:DAYLIGHT\r\nDTSTART:16010101T020000\r\nTZOFFSETFROM:+0100\r\nTZOFFSETTO:+0200',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3\r\nEND:DAYLIGHT',
    'END:VTIMEZONE',
  ].join('\r\n');

test.each([
  ['Europe/Berlin', 'Europe/Berlin', '10:00'],
  ['US/Central', 'US/Central', '17:00'],
  ['/mozilla.org/20070129_1/Europe/Paris', 'Europe/Paris', '10:00'],
  ['/citadel.org/2019/America/Argentina/Buenos_Aires', 'America/Argentina/Buenos_Aires', '15:00'],
  ['W. Europe Standard Time', 'Europe/Berlin', '10:00'],
  ['"GMT Standard Time"', 'Europe/London', '11:00'],
  ['"(UTC-08:00) Pacific Time (US & Canada)"', 'America/Los_Angeles', '19:00'],
  ['(UTC+01:00) Amsterdam\\, Berlin\\, Bern', 'Europe/Berlin', '10:00'],
  ['"(GMT) Dublin, Edinburgh, Lisbon, London"', 'Europe/London', '11:00'],
  ['"(UTC+05:30) Chennai, Kolkata, Mumbai"', 'Asia/Kolkata', '06:30'],
  ['EST', 'America/New_York', '16:00'],
  ['UTC+3', 'Etc/GMT-3', '09:00'],
])('noon in July in the zone %s', async (id, timeZone, utc) => {
  const { events, problems } = await read(calendar(entry(`DTSTART;TZID=${id}:20270701T120000`)));
  expect(problems).toEqual([]);
  expect(events).toMatchObject([
    { timeZone, start: '2027-07-01T12:00', startsAt: `2027-07-01T${utc}:00Z` },
  ]);
});

test('a zone that only the file defines, after its use, keeps its summer time', async () => {
  const series = entry('DTSTART;TZID="Ours, really":20270321T100000', 'RRULE:FREQ=WEEKLY;COUNT=2');
  const { events } = await read(calendar(series, centralEurope('Ours\\, really')));
  expect(events).toMatchObject([
    { timeZone: 'Europe/Berlin', startsAt: '2027-03-21T09:00:00Z' },
    { timeZone: 'Europe/Berlin', startsAt: '2027-03-28T08:00:00Z' },
  ]);
});

test('a defined zone that no place has still gives the right instant', async () => {
  const odd = centralEurope('Odd').replace('BYMONTH=3', 'BYMONTH=6');
  const { starts } = await read(calendar(odd, entry('DTSTART;TZID=Odd:20270501T100000')));
  expect(starts).toEqual(['2027-05-01T09:00:00Z']);
});

test('each calendar in a file has its own definitions', async () => {
  const talk = (title) => entry(`SUMMARY:${title}`, 'DTSTART;TZID=Local:20270110T100000');
  const east = centralEurope('Local').replaceAll('+0200', '+0300').replaceAll('+0100', '+0200');
  const { starts } = await read(
    calendar(centralEurope('Local'), talk('A')) + calendar(east, talk('B')),
  );
  expect(starts).toEqual(['2027-01-10T08:00:00Z', '2027-01-10T09:00:00Z']);
});

test('an unknown zone is never guessed, but can be chosen', async () => {
  const file = calendar(entry('DTSTART;TZID=CST:20270110T100000'));
  expect(await read(file, { homeZone: 'Europe/Berlin' })).toMatchObject({
    events: [],
    problems: [expect.stringContaining('“CST” is not known')],
  });
  expect((await read(file, { timeZone: 'Asia/Shanghai' })).starts).toEqual([
    '2027-01-10T02:00:00Z',
  ]);
});

test("a floating time takes the chosen zone, else the calendar's, else UTC with a remark", async () => {
  const floating = entry('DTSTART:20270110T100000');
  const inTokyo = calendar('X-WR-TIMEZONE:Asia/Tokyo', floating);
  expect((await read(inTokyo, { timeZone: 'Europe/Berlin' })).starts).toEqual([
    '2027-01-10T09:00:00Z',
  ]);
  expect((await read(inTokyo, { homeZone: 'Europe/Berlin' })).starts).toEqual([
    '2027-01-10T01:00:00Z',
  ]);
  expect(await read(calendar(floating))).toMatchObject({
    starts: ['2027-01-10T10:00:00Z'],
    problems: [expect.stringContaining('read as UTC')],
  });
});

test("a time in UTC is shown in the calendar's zone, also in the hour that occurs twice", async () => {
  const file = calendar('X-WR-TIMEZONE:Europe/Berlin', entry('DTSTART:20271031T013000Z'));
  expect((await read(file)).events).toMatchObject([
    { start: '2027-10-31T02:30', repeatedHour: 'second', startsAt: '2027-10-31T01:30:00Z' },
  ]);
});

test('an event that spans the repeated hour keeps both instants', async () => {
  const night = entry('DTSTART:20271031T004500Z', 'DTEND:20271031T011500Z');
  expect((await read(calendar('X-WR-TIMEZONE:Europe/Berlin', night))).events).toMatchObject([
    { startsAt: '2027-10-31T00:45:00Z', endsAt: '2027-10-31T01:15:00Z' },
  ]);
});

test('an event may end in another zone than it starts in', async () => {
  const flight = entry(
    'DTSTART;TZID=Europe/London:20270110T100000',
    'DTEND;TZID=America/New_York:20270110T130000',
  );
  expect((await read(calendar(flight))).events).toMatchObject([{ end: '2027-01-10T18:00' }]);
});
