import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import iconv from 'iconv-lite';
import { toFullEvent } from '@/lib/features/events/public-event';
import { findEvent } from '@/lib/features/events/queries';
import { serveApi } from '@/test/support/api';

const site = serveApi();
const folder = mkdtempSync(path.join(tmpdir(), 'turnout-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

function turnoutImport(content, flags, env = {}) {
  writeFileSync(path.join(folder, 'events.csv'), content);
  const command = [path.join(__dirname, 'turnout.js'), 'import', 'events.csv', ...flags];
  return spawnSync(process.execPath, command, {
    cwd: folder,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

const file = 'Title,Start\nFair,2099-03-14 18:30\nFair,2099-03-15 18:30\nBad,soon';

test('a dry run needs no database, and prints the same wherever it runs', () => {
  const flags = ['--dry-run', '--json', '--time-zone', 'Europe/Berlin'];
  const noDatabase = { MONGODB_URI: '', TURNOUT_DATA_DIR: path.join(folder, 'data') };
  const [here, there] = ['UTC', 'Asia/Tokyo'].map((TZ) =>
    turnoutImport(file, flags, { ...noDatabase, TZ }),
  );
  expect([here.status, here.stdout]).toEqual([0, there.stdout]);
  expect(JSON.parse(here.stdout)).toMatchObject({
    events: [{ slug: 'fair', startsAt: '2099-03-14T17:30:00Z', allDay: false }, { slug: 'fair-2' }],
    problems: [{ where: 'Row 4 (Bad)', message: expect.stringContaining('“soon”') }],
  });
  expect(readdirSync(folder)).toEqual(['events.csv']);
});

test.each([
  ['Title,Date\nFair,03/04/2099', [], '--date-order dmy'],
  ['Title,Date\nFair,soon', [], 'Row 2 (Fair): “soon”'],
  ['Co,Kdy\nFair,2099-03-14', [], 'Give --column title=COLUMN'],
  [file, ['--column', 'when=Start'], 'The roles are title, start, start-time'],
  [file, ['--column', 'start=Day'], 'no column “Day”. The columns are: Title, Start'],
  [file, ['--time-zone', 'Mars'], '--time-zone: Use the name of a time zone'],
])('%j with %j fails with its cause', (content, flags, cause) => {
  expect(turnoutImport(content, ['--dry-run', ...flags])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});

test('an encoding that cannot be guessed is asked for, and can be given', () => {
  const cyrillic = iconv.encode('Title,Date\nБал,2099-03-14', 'koi8-r');
  expect(turnoutImport(cyrillic, ['--dry-run']).stderr).toContain('Give --encoding');
  expect(turnoutImport(cyrillic, ['--dry-run', '--encoding', 'koi8-r']).stdout).toContain('Бал');
});

test('columns can be given by header or letter, and the rest are still recognised', () => {
  const sheet = 'Co,Kdy,Kde,Time,Notes\nFair,2099-03-14,Hall,18:30,Secret';
  const flags = ['title=co', 'start=B', 'location=Kde', 'ignore=Notes'].map((c) => `--column=${c}`);
  expect(JSON.parse(turnoutImport(sheet, ['--dry-run', '--json', ...flags]).stdout)).toMatchObject({
    events: [{ title: 'Fair', start: '2099-03-14T18:30', location: 'Hall', description: null }],
  });
});

test('it imports for an owner, once', async () => {
  expect(turnoutImport(file, ['--owner', 'nobody@example.org'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no account'),
  });
  const organiser = await site.organiser();
  const { events } = JSON.parse(turnoutImport(file, ['--json', '--owner', organiser.email]).stdout);
  expect(turnoutImport(file, []).stdout).toContain('0 new, 0 updated, 2 unchanged');
  expect(events).toHaveLength(2);
  expect(toFullEvent(await findEvent('fair-2'))).toEqual(events[1]);
});
