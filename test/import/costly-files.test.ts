import fc from 'fast-check';
import JSZip from 'jszip';
import { weekdays } from '@/lib/features/calendar/rule-parts';
import { costlyTexts } from '@/test/support/costly-texts';
import { calendar, entry, read, refusalOf, workbook } from '@/test/support/import-files';
import { callsDuring } from '@/test/support/work';

/** About a second of work. */
const MAX_CALLS = 60_000_000;

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const series = (rule, n = 0, ...lines) =>
  entry(`UID:${n}`, 'DTSTART:20270101T100000Z', `RRULE:${rule}`, ...lines);
const described = (text) => `Title,Date,Description\nA,2027-03-14,"${text.replaceAll('"', '""')}"`;
const zone = (...lines) =>
  ['BEGIN:VTIMEZONE', 'TZID:Odd', 'BEGIN:STANDARD', 'TZOFFSETTO:+0117', ...lines].join('\r\n') +
  '\r\nEND:STANDARD\r\nEND:VTIMEZONE';

async function changedWorkbook(part, content) {
  const archive = await JSZip.loadAsync(await workbook((book) => book.addWorksheet('Events')));
  return archive.file(part, content).generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

test.each([
  [
    'many rules that are searched for centuries',
    () => calendar(...times(300, (n) => series('FREQ=MINUTELY;BYSETPOS=2;COUNT=2', n))),
    'repeat rules',
  ],
  [
    'many costly rules in another calendar',
    () =>
      calendar(...times(50, (n) => series('RSCALE=CHINESE;FREQ=MONTHLY;BYDAY=MO;BYSETPOS=9', n))),
    'repeat rules',
  ],
  [
    'one series thousands of times',
    () => calendar(...times(3000, () => series('FREQ=DAILY'))),
    'more than 20,000 events',
  ],
  [
    'series with the longest descriptions',
    () =>
      calendar(...times(3, (n) => series('FREQ=DAILY', n, `DESCRIPTION:${'a'.repeat(19_000)}`))),
    'characters of text',
  ],
  [
    'a new name for a zone in every row',
    () => ['Title;Start;Zone', ...times(300, (n) => `A;2027-03-14;x${n}, Berlin`)].join('\n'),
    'time zones',
  ],
  [
    'a workbook of nothing but spaces',
    () => changedWorkbook('xl/sharedStrings.xml', Buffer.alloc(30e6, ' ')),
    'times as large',
  ],
  [
    'a workbook with an endless tag',
    () => changedWorkbook('xl/sharedStrings.xml', `<a b="${'c'.repeat(3e6)}"/>`),
    'damaged',
  ],
  [
    'a workbook with one long text in every cell',
    () =>
      workbook((book) =>
        book.addWorksheet('A').addRows(times(20, () => Array(100).fill('a'.repeat(30_000)))),
      ),
    'characters of text',
  ],
])('%s: refused soon, with the cause', async (_, make, cause) => {
  const file = await make();
  let refusal;
  expect(await callsDuring(async () => (refusal = await refusalOf(file)))).toBeLessThan(MAX_CALLS);
  expect(refusal).toContain(cause);
});

test.each([
  ['a run of spaces', `<p><b>a${'\u00a0'.repeat(90_000)}b</b></p>`],
  [
    'a long link that is never closed',
    `<p><a href="${'a'.repeat(80_000)}">${'<p>b'.repeat(900)}</p>`,
  ],
  ['nesting behind stray end tags', `${'<blockquote></x>'.repeat(900)}b<br>`],
])('HTML with %s is taken as plain text', async (_, html) => {
  const { events, problems } = await read(described(html));
  expect(events).toHaveLength(1);
  expect(problems).toContainEqual(expect.stringContaining('taken as plain text'));
});

test('a description that is too complex to show costs only itself', async () => {
  expect(await read(described(costlyTexts['tables with short rows']))).toMatchObject({
    events: [{ description: null }],
    problems: [expect.stringContaining('too complex to show')],
  });
});

test('hundreds of old birthdays and courses are no burden', async () => {
  const rules = [
    'FREQ=YEARLY',
    'FREQ=WEEKLY;COUNT=200',
    'RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=BACKWARD',
  ];
  const entries = times(300, (n) => entry(`UID:${n}`, 'DTSTART:19600229', `RRULE:${rules[n % 3]}`));
  const { events } = await read(calendar(...entries), { from: '2027-01-01', until: '2027-12-31' });
  expect(events.map(({ start }) => start)).toEqual(Array(100).fill('2027-02-28'));
});

test('a rule in the Hebrew calendar is followed', async () => {
  const file = calendar(entry('DTSTART:20261205', 'RRULE:RSCALE=HEBREW;FREQ=YEARLY;COUNT=2'));
  expect((await read(file)).events).toMatchObject([
    { start: '2026-12-05' },
    { start: '2027-12-25' },
  ]);
});

test('lines are unfolded and counted across the pieces in which a file is read', async () => {
  const folded = `DESCRIPTION:${'ü\r\n '.repeat(9000)}!`;
  for (const padding of ['', 'a', 'aa', 'aaa', 'aaaa']) {
    const file = calendar(entry(`UID:${padding}`, 'DTSTART:20270314', folded), entry('DTSTART:no'));
    expect(await read(file)).toMatchObject({
      events: [{ description: `${'ü'.repeat(9000)}!` }],
      problems: [expect.stringMatching(/^Line 9009 /)],
    });
  }
});

describe('no rule, in an event or in a zone, makes a small file costly', () => {
  const part = (name, ...items) =>
    fc.subarray(items, { minLength: 1 }).map((list) => `;${name}=${list}`);
  const parts = fc.subarray(
    [
      fc.constantFrom(';COUNT=2', ';COUNT=99999999'),
      fc.constantFrom(';RSCALE=CHINESE', ';RSCALE=GREGORIAN;SKIP=FORWARD'),
      part('BYDAY', ...weekdays, '53MO'),
      part('BYMONTHDAY', 1, 30, -31),
      part('BYWEEKNO', 1, 53),
      part('BYHOUR', ...times(24, Number)),
      part('BYMINUTE', ...times(60, Number)),
      part('BYSETPOS', 366, -366),
    ],
    { minLength: 1 },
  );
  const rules = fc
    .tuple(fc.constantFrom('YEARLY', 'YEARLY', 'MONTHLY', 'DAILY', 'MINUTELY'), parts)
    .chain(([frequency, some]) => fc.tuple(fc.constant(`FREQ=${frequency}`), ...some))
    .map((all) => all.join(''));

  // A test for each, so that a busy machine does not add them up to a timeout.
  const cases = fc.sample(fc.tuple(rules, fc.constantFrom(1601, 2027)), { seed: 14, numRuns: 12 });
  test.each(cases)('%s from %i', async (rule, year) => {
    const lines = [`DTSTART:${year}0101T000000`, `RRULE:${rule}`];
    const file = calendar(
      zone(...lines),
      entry(...lines),
      entry('DTSTART;TZID=Odd:20270101T100000'),
    );
    expect(await callsDuring(() => refusalOf(file))).toBeLessThan(MAX_CALLS);
  });
});
