import iconv from 'iconv-lite';
import { read, refusalOf } from '@/test/support/import-files';

const inBerlin = { timeZone: 'Europe/Berlin' };
const table = [
  ['Title', 'Date', 'Location'],
  ['Frühstück', '2027-03-14', 'Köln'],
  ['Café für alle', '2027-03-15', 'Große Straße'],
];
const written = (separator = ',', end = '\n') =>
  table.map((cells) => cells.join(separator) + end).join('');
const expected = table.slice(1).map(([title, start, location]) => ({ title, start, location }));

test.each([
  ['semicolons', written(';', '\r\n')],
  ['tabs', written('\t', '\r')],
  ['bars', written('|')],
  ['spaces after commas', written(', ')],
  ['a line that names the separator', `sep=;\n${written(';')}`],
  ['a title and empty rows', `Our events, 2027\n\n;;\n${written(';', '\n;;\n')}`],
  ['a repeated header', written().replace('Café', 'Title,Date,Location\nCafé')],
  ['a code fence', `\`\`\`csv\n${written()}\`\`\`\n`],
  ['headers in capitals', written().replace('Title,Date', ' TITLE *,DATE (yyyy-mm-dd)')],
  ['decomposed accents', written().normalize('NFD')],
  ['a byte-order mark', `\ufeff${written()}`],
  ['UTF-16', iconv.encode(written('\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 without a mark', iconv.encode(written(), 'utf-16be')],
])('%s change nothing', async (_, file) => {
  expect(await read(file)).toMatchObject({ events: expected, problems: [] });
});

test.each([
  ['windows-1252', 'Frühstück in der Großen Straße für 5 €'],
  ['macintosh', 'Frühstück in der Großen Straße'],
  ['cp850', 'Frühstück in der Großen Straße'],
  ['windows-1250', 'Spotkanie w Łodzi: książki i poezja współczesna'],
  ['windows-1251', 'Встреча любителей книг в городской библиотеке и вечер современной поэзии'],
  ['shift_jis', 'これは図書館で開かれる読書会のお知らせです。どなたでも参加できます'],
  ['gb18030', '这是一个在图书馆举行的读书会，我们欢迎大家来参加这次活动'],
  ['euc-kr', '도서관에서 열리는 독서 모임에 여러분을 초대합니다 누구나 참여할 수 있습니다'],
])('%s is recognised, and the guess is named', async (encoding, title) => {
  const { events, problems } = await read(
    iconv.encode(`Title;Date\n${title};2027-03-14`, encoding),
  );
  expect(events).toMatchObject([{ title }]);
  expect(problems).toEqual([expect.stringContaining(encoding)]);
});

test('an encoding that a few letters cannot show is asked for', async () => {
  const file = iconv.encode('Title,Date\n모임 안내,2027-03-14', 'euc-kr');
  expect(await read(file)).toMatchObject({ events: [], question: 'import_encoding_open' });
  expect((await read(file, { encoding: 'euc-kr' })).events).toMatchObject([{ title: '모임 안내' }]);
});

test('Korean that is partly valid as UTF-8 is not taken for it', async () => {
  const file = iconv.encode('Title,Date\n체크 채팅,2027-03-14', 'euc-kr');
  expect((await read(file)).question).toBe('import_encoding_open');
});

test('one stray byte does not garble a file in UTF-8', async () => {
  const file = Buffer.concat([Buffer.from(written()), Buffer.from('Soirée,2027-03-16,', 'latin1')]);
  expect((await read(file)).events).toMatchObject([...expected, { title: 'Soirée' }]);
});

test.each([
  [
    'Google Calendar',
    'Subject,Start Date,Start Time,End Date,End Time,All Day Event,Description,Location,Private',
    'Fair,03/14/2027,6:30 PM,03/14/2027,9:00 PM,False,Stalls,Hall,False',
  ],
  [
    'German Outlook',
    'Betreff,Beginnt am,Beginnt um,Endet am,Endet um,Ganztägiges Ereignis,Erinnerung am,Beschreibung,Ort,Privat',
    'Fair,14.3.2027,18:30:00,14.3.2027,21:00:00,Aus,13.3.2027,Stalls,Hall,Aus',
    'Erinnerung am',
  ],
  [
    'The Events Calendar',
    'EVENT NAME,EVENT VENUE NAME,EVENT START DATE,EVENT START TIME,EVENT END DATE,EVENT END TIME,ALL DAY EVENT,TIMEZONE,EVENT DESCRIPTION',
    'Fair,Hall,2027-03-14,18:30:00,2027-03-14,21:00:00,FALSE,Europe/Berlin,<p>Stalls</p>',
  ],
  [
    'EventON',
    'publish_status,event_name,event_description,event_start_date,event_start_time,event_end_date,event_end_time,all_day,location_name',
    'publish,Fair,Stalls,03/14/2027,6:30:PM,03/14/2027,9:00:PM,no,Hall',
  ],
  [
    'a WordPress post export',
    'ID,Title,Content,Date,_EventStartDate,_EventEndDate,Venue',
    '7,Fair,Stalls,2026-01-01,2027-03-14 18:30:00,2027-03-14 21:00:00,Hall',
    'Date',
  ],
])('the layout of %s', async (...[, header, cells, unread]) => {
  expect(await read(`${header}\n${cells}`, inBerlin)).toMatchObject({
    events: [
      {
        title: 'Fair',
        start: '2027-03-14T18:30',
        end: '2027-03-14T21:00',
        location: 'Hall',
        description: 'Stalls',
        status: 'published',
      },
    ],
    problems: unread ? [`File: This column was not read: ${unread}.`] : [],
  });
});

test("Outlook's all-day events end at the midnight after their last day", async () => {
  const file =
    'Subject,Start Date,Start Time,End Date,End Time,All day event\nFair,3/14/2027,12:00:00 AM,3/16/2027,12:00:00 AM,True';
  expect((await read(file)).events).toMatchObject([{ allDay: true, endDate: '2027-03-15' }]);
});

test('the lesser columns are read, and what is not understood is never published', async () => {
  const { events } = await read(
    'Titel;Datum;Veranstaltungsort;Stadt;Plätze;Link;Themen;Status\n' +
      'A;14.03.2027;Hall;Bonn;1.200;www.example.org;Art, Music;Abgesagt\n' +
      'B;15.03.2027;-;;１２;;;vielleicht',
  );
  expect(events).toMatchObject([
    {
      location: 'Hall, Bonn',
      capacity: 1200,
      url: 'https://www.example.org',
      topics: ['Art', 'Music'],
      status: 'cancelled',
    },
    { location: null, capacity: 12, status: 'draft' },
  ]);
});

test('rows are numbered as a spreadsheet shows them', async () => {
  const { problems } = await read(
    'Events\n\nTitle,Date,Notes\nA,2027-03-14,"two\nlines"\n\nB,never,\nC,2027-03-14,x,y\nA,2027-03-14,',
  );
  expect(problems).toEqual(
    [/^Row 6 \(B\)/, /^Row 7 .*more cells/, /^Row 8 .*same event/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test('a quotation mark that is left open swallows no row in silence', async () => {
  const open = 'Title,Date,Notes\nA,2027-03-14,"open\nB,2027-03-15,x\n';
  expect(await refusalOf(open)).toContain('quotation mark in row 2');
  expect((await read(`${open}C,2027-03-16,"fine"\n`)).problems).toEqual([
    expect.stringContaining('quotation mark in row 2'),
  ]);
  expect((await read('Title\tDate\n"Hamlet" again\t2027-03-14')).events).toMatchObject([
    { title: '"Hamlet" again' },
  ]);
});

test('unknown headers, or none, are asked about and can be assigned', async () => {
  const columns = { title: 1, start: 0 };
  for (const file of ['Jour;Quoi\n2027-03-14;Fair', '2027-03-14;Fair']) {
    expect((await read(file)).question).toBe('import_no_title_column');
    expect(await read(file, { columns })).toMatchObject({
      events: [{ title: 'Fair' }],
      problems: [],
    });
  }
});

test.each([
  ['', 'empty'],
  ['Title,Date\n', 'no events'],
  ['<!doctype html><title>Sign in</title>', 'not an iCalendar'],
  ['%PDF-1.7', 'not an iCalendar'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), '.xls'],
  [Buffer.from('PK\x03\x04 and no more'), 'damaged'],
])('%j is refused by its cause', async (file, cause) => {
  expect(await refusalOf(file)).toContain(cause);
});

test('a file past a limit is refused', async () => {
  expect(await refusalOf(Buffer.alloc(20 * 1024 * 1024 + 1, 'a'))).toContain('larger than 20 MB');
  expect(await refusalOf(`Title,Date\n${'A,2027-03-14\n'.repeat(30_000)}`)).toContain(
    'more than 20,000',
  );
});

test('the million empty rows that Excel leaves below a table are no events', async () => {
  expect((await read(written() + ',,\r\n'.repeat(1_000_000))).events).toMatchObject(expected);
});

test('a long file is read in slices, between which other work runs', async () => {
  let turns = 0;
  const otherWork = setInterval(() => turns++, 1);
  await read(
    ['Title,Date', ...Array.from({ length: 3000 }, (_, n) => `${n},2027-03-14`)].join('\n'),
  );
  clearInterval(otherWork);
  expect(turns).toBeGreaterThan(3);
});
