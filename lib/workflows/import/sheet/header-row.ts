import { fold } from '@/lib/workflows/import/fold';
import { giveWay } from '@/lib/workflows/import/pace';
import { badFile, excerpt } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { rolesOf } from './headers';
import { parseMoment } from './moments';
import { HEADER_DEPTH, type Row, type Sheet } from './sheet';

const hasDate = ({ cells }: Row) => cells.some((cell) => parseMoment(cell)?.date);
const signatureOf = (cells: string[]) => cells.map(fold).join().replace(/,+$/, '');

/** The row near the top that names the most columns or, failing that, fills the most cells. */
async function findHeader({ name, rows }: Sheet, { options }: Reading) {
  const given = new Set(options.namedColumns?.map(([, column]) => column));
  const scores = [];
  for (const { cells } of rows.slice(0, HEADER_DEPTH)) {
    await giveWay();
    const named = cells.filter((cell) => cell.length > 2 && given.has(cell));
    const known = Object.keys(rolesOf(cells)).length + named.length;
    scores.push(known > 1 ? known * 1000 : Math.min(cells.filter(Boolean).length, 3));
  }
  const score = Math.max(...scores);
  const position = scores.indexOf(score);
  const header = rows[position];
  // A file without a header must not lose its first event to one.
  if (!header || (score < 1000 && hasDate(header)))
    return { name, headers: [], rows, above: [], score: 0 };
  const [above, below] = [rows.slice(0, position), rows.slice(position + 1)];
  return { name, headers: header.cells, rows: below, above, score };
}

/** The sheet that looks most like a list of events, and all others with the same header. */
export async function chooseSheets(sheets: Sheet[], reading: Reading) {
  const found = [];
  for (const sheet of sheets)
    if (sheet.rows.length > 0) found.push(await findHeader(sheet, reading));
  if (found.length === 0) throw badFile('import_empty');
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  const signature = signatureOf(best.headers);
  const entries: { row: Row; sheet?: string }[] = [];

  for (const { name, headers, rows, above } of found) {
    const sheet = found.length > 1 ? excerpt(name ?? '') : undefined;
    if (signatureOf(headers) !== signature) {
      reading.noteOnce('import_sheet_ignored', { name: sheet ?? '' });
      continue;
    }
    for (const row of above) {
      await giveWay();
      if (hasDate(row) && row.cells.filter(Boolean).length > 2)
        reading.skip({ row: row.number, sheet }, { code: 'import_above_header' });
    }
    for (const row of rows) {
      await giveWay();
      const { cells } = row;
      // Long lists repeat their header on every printed page.
      if (cells[0] !== headers[0] || signatureOf(cells) !== signature) entries.push({ row, sheet });
    }
  }
  return { headers: best.headers, entries, isCsv: best.name === null };
}
