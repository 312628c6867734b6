import { importLimits, type ColumnRole } from '@/lib/workflows/import/limits';
import { giveWay } from '@/lib/workflows/import/pace';
import { badFile, excerpt } from '@/lib/workflows/import/problems';
import type { Reading, Table } from '@/lib/workflows/import/reading';
import { settleConventions } from './conventions';
import { fold, rolesOf } from './headers';
import { parseMoment } from './moments';
import { readRow } from './row';
import type { Cells } from './row-times';
import { columnLetters, HEADER_DEPTH, type Row, type Sheet } from './sheet';

const hasDate = ({ cells }: Row) => cells.some((cell) => parseMoment(cell)?.date);
const signatureOf = (cells: string[]) => cells.map(fold).join().replace(/,+$/, '');

/** The row near the top that names the most columns or, failing that, fills the most cells. */
function findHeader({ name, rows }: Sheet) {
  const scores = rows.slice(0, HEADER_DEPTH).map(({ cells }) => {
    const known = Object.keys(rolesOf(cells)).length;
    return known > 1 ? known * 1000 : Math.min(cells.filter(Boolean).length, 3);
  });
  const score = Math.max(...scores);
  const position = scores.indexOf(score);
  const header = rows[position];
  // A file without a header must not lose its first event to one.
  if (!header || (score < 1000 && hasDate(header)))
    return { name, headers: [], rows, above: [], score: 0 };
  return {
    name,
    headers: header.cells,
    rows: rows.slice(position + 1),
    above: rows.slice(0, position),
    score,
  };
}

/** The sheet that looks most like a list of events, and all others with the same header. */
function chooseSheets(sheets: Sheet[], reading: Reading) {
  const found = sheets.filter(({ rows }) => rows.length > 0).map(findHeader);
  if (found.length === 0) throw badFile('import_empty');
  const best = found.reduce((a, b) => (b.score > a.score ? b : a));
  const signature = signatureOf(best.headers);

  const rows = found.flatMap(({ name, headers, rows: own, above }) => {
    const sheet = found.length > 1 ? excerpt(name ?? '') : undefined;
    if (signatureOf(headers) !== signature) {
      reading.noteOnce('import_sheet_ignored', { name: sheet ?? '' });
      return [];
    }
    for (const row of above.filter((row) => hasDate(row) && row.cells.filter(Boolean).length > 2))
      reading.skip({ row: row.number, sheet }, { code: 'import_above_header' });
    // Long lists repeat their header on every printed page.
    const isEntry = ({ cells }: Row) => cells[0] !== headers[0] || signatureOf(cells) !== signature;
    return own.filter(isEntry).map((row) => ({ ...row, sheet }));
  });
  return { headers: best.headers, rows, isCsv: best.name === null };
}

function describeColumns(headers: string[], rows: Row[]): Table['columns'] {
  const widest = rows.reduce(
    (width, { cells }) => Math.max(width, cells.findLastIndex(Boolean) + 1),
    headers.findLastIndex(Boolean) + 1,
  );
  return Array.from({ length: Math.min(widest, importLimits.columns) }, (_, column) => ({
    name: excerpt(headers[column] ?? '') || columnLetters(column),
    example: excerpt(rows.find(({ cells }) => cells[column])?.cells[column] ?? ''),
  }));
}

function cellsOf({ cells, links }: Row, roles: Table['roles']): Cells {
  return (role: ColumnRole) => {
    const column = roles[role] ?? -1;
    const text = cells[column] ?? '';
    const isLabel = (role === 'url' || role === 'onlineUrl') && !/^https?:/i.test(text);
    // People put a dash where they have nothing to say.
    return (
      (isLabel && links?.[column]) ||
      (/^([-–—]|n\/a|null)$/i.test(text) && role !== 'title' ? '' : text)
    );
  };
}

/** Finds the table in the sheets of a file, and reads an event from each of its rows. */
export async function readSheets(sheets: Sheet[], reading: Reading): Promise<void> {
  const { headers, rows, isCsv } = chooseSheets(sheets, reading);
  const roles = reading.options.columns ?? rolesOf(headers);
  const table: Table = { columns: describeColumns(headers, rows), roles, dateOrder: null };
  reading.table = table;

  if (roles.title === undefined || roles.start === undefined) {
    const found = table.columns
      .slice(0, 12)
      .map(({ name }) => name)
      .join(', ');
    const code = roles.title === undefined ? 'import_no_title_column' : 'import_no_date_column';
    reading.question = { code, values: { found } };
    return;
  }
  const all = rows.map((row) => ({ number: row.number, cells: cellsOf(row, roles) }));
  const conventions = await settleConventions(all, table, reading);
  if (reading.question) return;

  for (const row of rows) {
    await giveWay();
    const cells = cellsOf(row, roles);
    const place = { row: row.number, sheet: row.sheet, title: excerpt(cells('title')) };
    const overflows = isCsv && headers.length > 0 && row.cells.slice(headers.length).some(Boolean);
    if (row.hasOpenQuote)
      reading.skip(place, { code: 'import_open_quote', values: { row: String(row.number) } });
    else if (overflows) reading.skip(place, { code: 'import_extra_cells' });
    else await readRow(cells, place, conventions, reading);
  }
}
