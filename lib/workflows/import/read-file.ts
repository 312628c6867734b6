import { openArchive } from './archive';
import { decode } from './decode';
import { readCalendar } from './ical/calendar';
import { mendFolds } from './ical/lines';
import { importLimits, MEGABYTE } from './limits';
import type { Options } from './options';
import { withHead } from './pieces';
import { badFile, inFileOrder, overLimit } from './problems';
import { Reading } from './reading';
import { readCsv } from './sheet/csv';
import { readSheets } from './sheet/table';
import { readWorkbook } from './sheet/workbook';

export const fileTooLarge = () => overLimit('import_too_large', importLimits.megabytes);

async function readText(bytes: Buffer, reading: Reading): Promise<void> {
  const text = await withHead(decode(mendFolds(bytes), reading));
  if (reading.question) return;
  const start = text.head.trimStart().slice(0, 2000);
  if (start === '') throw badFile('import_empty');
  if (/^[ \t]*BEGIN:V(CALENDAR|EVENT)\s*$/im.test(start)) return readCalendar(text, reading);
  if (/^(<[!?a-z]|%PDF|\{\s*"|\[\s*\{|\{\\rtf|BEGIN:)/i.test(start))
    throw badFile('import_unknown_format');
  return readSheets([await readCsv(text)], reading);
}

async function readArchive(bytes: Buffer, reading: Reading): Promise<void> {
  const archive = await openArchive(bytes);
  if (archive.names.includes('xl/workbook.xml'))
    return readSheets(await readWorkbook(archive, reading.budget), reading);
  if (archive.names.includes('content.xml')) throw badFile('import_other_workbook');

  // Google Calendar exports a ZIP archive with one file for each calendar.
  const names = archive.names.filter((name) => /^(?!__macosx).*\.ics$/.test(name));
  if (names.length === 0) throw badFile('import_unknown_format');
  async function* joined() {
    for (const name of names) {
      yield* decode(mendFolds(await archive.bytesOf(name)), reading);
      yield '\n';
    }
  }
  await readCalendar(await withHead(joined()), reading);
}

/**
 * The events in a file, soonest first, and its problems in the file's order. It needs no database.
 * The format is told by the content, whatever the file is called.
 */
export async function readFile(bytes: Buffer, options: Options): Promise<Reading> {
  if (bytes.length > importLimits.megabytes * MEGABYTE) throw fileTooLarge();
  const signature = bytes.toString('hex', 0, 4);
  // Both an .xls file and a workbook with a password begin like this.
  if (signature === 'd0cf11e0') throw badFile('import_other_workbook');

  const reading = new Reading(options, bytes.length);
  await (signature === '504b0304' ? readArchive : readText)(bytes, reading);
  await reading.finish();

  reading.events.sort((a, b) => a.startsAt - b.startsAt);
  reading.problems = inFileOrder(reading.problems);
  if (reading.events.length + reading.problems.length === 0 && !reading.question)
    throw badFile('import_no_events');
  return reading;
}
