import { calendar, entry, read } from '@/test/support/import-files';

const start = 'DTSTART:20270314T180000Z';
const only = async (...lines) => {
  const { events } = await read(calendar(entry(...lines)));
  expect(events).toHaveLength(1);
  return events[0];
};

test.each([
  [['DTSTART;VALUE=DATE:20271231', 'DTEND;VALUE=DATE:20280101'], '2027-12-31'],
  [['DTSTART;VALUE=DATE:20271231', 'DTEND;VALUE=DATE:20271231'], '2027-12-31'],
  [['DTSTART:20271231'], '2027-12-31'],
  [['DTSTART;TZID=Asia/Tokyo;VALUE=DATE:20271231', 'DURATION:P1W'], '2028-01-06'],
  [
    ['DTSTART:20271231T000000', 'DTEND:20280102T000000', 'X-MICROSOFT-CDO-ALLDAYEVENT:TRUE'],
    '2028-01-01',
  ],
])('the all-day entry %j ends on %s', async (lines, endDate) => {
  expect(await only(...lines)).toMatchObject({ allDay: true, startDate: '2027-12-31', endDate });
});

test('a day in a duration follows the clock, and 24 hours do not', async () => {
  const eve = 'DTSTART;TZID=Europe/Berlin:20270327T120000';
  expect((await only(eve, 'DURATION:P1D')).end).toBe('2027-03-28T12:00');
  expect((await only(eve, 'DURATION:PT24H')).end).toBe('2027-03-28T13:00');
});

test('each bad entry is reported by line and cause, and the rest are taken', async () => {
  const { events, problems } = await read(
    calendar(
      entry('DTSTART:soon'),
      entry('DTSTART:20270230T100000Z'),
      entry(start, 'DTEND:20270314T170000Z'),
      entry(start, 'SUMMARY:'),
      entry(start, 'DURATION:P1M'),
      entry(),
      'BEGIN:VEVENT\r\nSUMMARY:Torn',
      entry(start, 'SUMMARY:Fine'),
    ),
  );
  expect(events).toMatchObject([{ title: 'Fine' }]);
  expect(problems).toEqual(
    [
      /^Line 3 \(Talk\): “soon” is not a date/,
      /^Line 7 .*20270230/,
      /^Line 11 .*end is before the start/,
      /^Line 16: The title is missing/,
      /^Line 20 .*not a duration/,
      /^Line 25 .*start date is missing/,
      /^Line 28 \(Torn\).*no END:VEVENT/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a file that was cut off gives what is whole, and says so', async () => {
  const whole = calendar(entry(start), entry(start, 'SUMMARY:Second'));
  const { events, problems } = await read(whole.slice(0, -35));
  expect(events).toHaveLength(1);
  expect(problems).toEqual([
    expect.stringContaining('cut off'),
    expect.stringContaining('END:VEVENT'),
  ]);
});

test('a fold inside a character is mended', async () => {
  const bytes = Buffer.from(calendar(entry(start, 'SUMMARY:Party 🎉 time')));
  const cut = bytes.indexOf('🎉') + 2;
  const folded = Buffer.concat([bytes.subarray(0, cut), Buffer.from('\r\n '), bytes.subarray(cut)]);
  expect(await read(folded)).toMatchObject({ events: [{ title: 'Party 🎉 time' }], problems: [] });
});

test.each([
  ['Unix line ends', (text) => text.replaceAll('\r\n', '\n')],
  ['old Mac line ends', (text) => text.replaceAll('\r\n', '\r')],
  ['doubled line ends', (text) => text.replaceAll('\r\n', '\r\r\n')],
  ['blank lines', (text) => text.replaceAll('\r\n', '\r\n\r\n')],
  ['padded lines', (text) => text.replaceAll('\r\n', ' \r\n')],
  [
    'names in lower case',
    (text) => text.replace(/^[A-Z]+:(V[A-Z]+)?/gm, (name) => name.toLowerCase()),
  ],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('%s change nothing', async (_, respell) => {
  const file = calendar(entry(start, 'SUMMARY:Grü\r\n ße\\, all\\; here', 'LOCATION\r\n :Hall'));
  expect(await read(respell(file))).toMatchObject({
    events: [{ title: 'Grüße, all; here', location: 'Hall' }],
    problems: [],
  });
});

test.each([
  [
    '<p>One <b>two</b></p><ul><li><a href="https://example.org">three</a></li></ul>',
    'One **two**\n\n-   [three](https://example.org)',
  ],
  [
    '<b>Doors</b> at six\\nMusic at seven<script>alert(1)</script>',
    '**Doors** at six\nMusic at seven',
  ],
  ['Ask <box@example.org> if a < b', 'Ask <box@example.org> if a < b'],
  ['First\r\nNote: unescaped\r\nlast', 'First\nNote: unescaped\nlast'],
  [
    'Hello\\n-::~:~::~:~:~:~:~:~:~:~:~:~::-\\nJoin: secret\\n-::~:~::~:~:~:~:~:~:~:~:~:~::-',
    'Hello',
  ],
])('the description %j', async (written, description) => {
  expect((await only(start, `DESCRIPTION:${written}`)).description).toBe(description);
});

test('quoted-printable text, as old Outlook writes it, is decoded', async () => {
  expect(
    (await only(start, 'SUMMARY;ENCODING=QUOTED-PRINTABLE:Gr=FC=DFe an=\r\n alle')).title,
  ).toBe('Grüße an alle');
});

test('alarms and tasks lend nothing to an event, and addresses are not taken', async () => {
  const alarm = 'BEGIN:VALARM\r\nDESCRIPTION:Wake up\r\nDURATION:PT5M\r\nEND:VALARM';
  const task = `BEGIN:VTODO\r\nSUMMARY:Task\r\n${start}\r\nEND:VTODO`;
  const { events } = await read(
    calendar(task, entry(alarm, start, 'ORGANIZER:mailto:box@example.org')),
  );
  expect(events).toMatchObject([{ title: 'Talk', description: null, end: null }]);
  expect(JSON.stringify(events)).not.toContain('box@');
});

test('a private entry becomes a draft, and a link to a call stays for attendees', async () => {
  expect(
    await only(start, 'CLASS:PRIVATE', 'X-GOOGLE-CONFERENCE:https://example.org/call'),
  ).toMatchObject({
    status: 'draft',
    onlineUrl: 'https://example.org/call',
    url: null,
  });
});

test('a fault in a lesser field costs that field and not the event', async () => {
  const { events, problems } = await read(
    calendar(
      entry(
        start,
        `SUMMARY:Q&amp;A ${'x'.repeat(300)}`,
        'URL:message://12',
        'CATEGORIES:Art\\, old,***,Music',
      ),
    ),
  );
  expect(events).toMatchObject([
    { title: expect.stringMatching(/^Q&A x+…$/), url: null, topics: ['Art, old', 'Music'] },
  ]);
  expect(problems).toHaveLength(3);
});

test('of entries with one UID, a revision replaces the original and distinct events are all kept', async () => {
  const version = (uid, title, sequence) =>
    entry(start, `UID:${uid}`, `SUMMARY:${title}`, `SEQUENCE:${sequence}`);
  const { events } = await read(
    calendar(
      version('a', 'New', 2),
      version('a', 'Old', 1),
      version('b', 'One', 0),
      version('b', 'Two', 0),
    ),
  );
  expect(events.map(({ title }) => title)).toEqual(['New', 'One', 'Two']);
});

test('HTML that is nested without end still gives its text', async () => {
  expect(
    (await only(start, `DESCRIPTION:${'<blockquote>'.repeat(5000)}deep</div>`)).description,
  ).toBe('deep');
});
