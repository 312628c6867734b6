import JSZip from 'jszip';
import { calendar, entry, read, refusalOf, workbook } from '@/test/support/import-files';

const inBerlin = { timeZone: 'Europe/Berlin' };
const day = (text) => new Date(`${text}Z`);

function zip(files, archive = new JSZip()) {
  for (const [name, content] of Object.entries(files)) archive.file(name, content);
  return archive.generateAsync({
    type: 'nodebuffer',
    compression: 'DEFLATE',
    compressionOptions: { level: 1 },
  });
}

test.each([false, true])(
  'dates and times are read from their numbers (1904 system: %s)',
  async (date1904) => {
    const file = await workbook((book) => {
      book.properties.date1904 = date1904;
      const sheet = book.addWorksheet('Events');
      sheet.addRows([
        ['Programme'],
        [],
        ['Title', 'Date', 'Time', 'End', 'All day'],
        ['Timed', day('2027-03-04T00:00'), 18.5 / 24, day('2027-03-04T21:00'), false],
        ['Whole day', day('2027-03-05T00:00'), null, null, true],
      ]);
      sheet.getCell('C4').numFmt = 'h:mm AM/PM';
      sheet.getCell('D4').numFmt = 'dd.mm.yyyy hh:mm "Uhr"';
    });
    expect(await read(file, inBerlin)).toMatchObject({
      events: [
        { start: '2027-03-04T18:30', end: '2027-03-04T21:00' },
        { start: '2027-03-05', allDay: true },
      ],
      problems: [],
    });
  },
);

test('formatted text, formulas, links and merged cells give their values', async () => {
  const file = await workbook((book) => {
    const sheet = book.addWorksheet('Events');
    sheet.addRows([
      ['Date', 'Title', 'Website'],
      [
        day('2027-03-04T00:00'),
        { richText: [{ text: 'Big ' }, { text: 'fair', font: { bold: true } }] },
        { text: 'More', hyperlink: 'https://example.org/fair' },
      ],
      [null, { formula: 'UPPER("quiz")', result: 'QUIZ' }],
      [{ error: '#REF!' }, 'Broken'],
    ]);
    sheet.mergeCells('A2:A3');
  });
  expect(await read(file)).toMatchObject({
    events: [
      { title: 'Big fair', url: 'https://example.org/fair' },
      { title: 'QUIZ', start: '2027-03-04' },
    ],
    problems: [expect.stringMatching(/^Row 4 \(Broken\): “#REF!”/)],
  });
});

test('sheets with the same header are all read, others are named, and hidden ones are passed over', async () => {
  const file = await workbook((book) => {
    const add = (name, cells, options?) =>
      book.addWorksheet(name, options).addRows([['Title', 'Date'], cells]);
    book.addWorksheet('Read me').addRow(['How to fill this in']);
    add('March', ['A', '2027-03-04']);
    add('April', ['B', '2027-04-04']);
    add('May', ['C', 'never']);
    add('Old', ['D', '2020-04-04'], { state: 'hidden' });
  });
  expect(await read(file)).toMatchObject({
    events: [{ title: 'A' }, { title: 'B' }],
    problems: [expect.stringContaining('“Read me”'), expect.stringMatching(/^May, Row 2/)],
  });
});

test('a workbook that unpacks past the cap is refused without being unpacked', async () => {
  const sound = await JSZip.loadAsync(await workbook((book) => book.addWorksheet('Events')));
  const file = await zip({ 'xl/sharedStrings.xml': Buffer.alloc(101 * 1024 * 1024, ' ') }, sound);
  expect(await refusalOf(file)).toContain('Unpacked, the file is larger than 100 MB');

  // The same, with a directory that understates the size.
  file.writeUInt32LE(1000, file.lastIndexOf('xl/sharedStrings.xml') - 22);
  expect(await refusalOf(file)).toContain('damaged');
});

test("Google Calendar's export, a ZIP archive of calendars, is read whole", async () => {
  const one = (title) => calendar(entry(`SUMMARY:${title}`, 'DTSTART:20270314'));
  const { events } = await read(await zip({ 'a.ics': one('A'), 'b.ics': one('B') }));
  expect(events).toMatchObject([{ title: 'A' }, { title: 'B' }]);
});

test('an OpenDocument spreadsheet is told how to be saved', async () => {
  expect(await refusalOf(await zip({ 'content.xml': '<a/>' }))).toContain('save it as XLSX or CSV');
});
