import ExcelJS from 'exceljs';
import { describeRefusal, isRefusal } from '@/lib/platform/http/refusal';
import { withWindow } from '@/lib/workflows/import/options';
import { describeProblem } from '@/lib/workflows/import/problems';
import { readFile } from '@/lib/workflows/import/read-file';
import { wouldImport } from '@/cli/import-output';

/** A VEVENT. It is called "Talk" unless the lines give it a title. */
export function entry(...lines: string[]) {
  const title = lines.some((line) => line.startsWith('SUMMARY')) ? [] : ['SUMMARY:Talk'];
  return ['BEGIN:VEVENT', ...title, ...lines, 'END:VEVENT'].join('\r\n');
}

export const calendar = (...parts: string[]) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', ...parts, 'END:VCALENDAR', ''].join('\r\n');

/** An XLSX file, written by a library that shares no code with the importer. */
export async function workbook(fill: (book: ExcelJS.Workbook) => void) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** What a dry run finds in a file, with each problem as one line. */
export async function read(file: string | Buffer, options = {}) {
  const window = withWindow({ from: '2000-01-01', until: '2030-12-31', ...options });
  const reading = await readFile(Buffer.from(file), window);
  const { events } = wouldImport(reading);
  const problems = reading.problems
    .map((problem) => describeProblem(problem, 'en'))
    .map(({ where, message }) => `${where}: ${message}`);
  return {
    events,
    problems,
    question: reading.question?.code,
    starts: events.map(({ startsAt }) => startsAt),
  };
}

/** The message with which a whole file is refused. */
export function refusalOf(file: string | Buffer, options = {}) {
  return read(file, options).then(
    () => 'It was not refused',
    (error) => (isRefusal(error) ? describeRefusal(error, 'en').message : Promise.reject(error)),
  );
}
