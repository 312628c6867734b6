import { importLimits } from '@/lib/workflows/import/limits';
import { giveWay } from '@/lib/workflows/import/pace';
import { excerpt } from '@/lib/workflows/import/problems';
import type { Reading, Table } from '@/lib/workflows/import/reading';
import { announcesCancellation } from '@/lib/workflows/import/statuses';
import { sampleColumns } from './column-values';
import { chooseRoles, columnNames, noteUnread, unreadAmong, type Column } from './columns';
import { settleConventions } from './conventions';
import { chooseSheets } from './header-row';
import { readRow } from './row';
import { cellsOf, columnLetters, type Row, type Sheet } from './sheet';

async function columnsOf(headers: string[], rows: Row[]): Promise<Column[]> {
  const samples = await sampleColumns(rows, importLimits.columns);
  const named = Math.min(headers.findLastIndex(Boolean) + 1, importLimits.columns);
  return Array.from({ length: Math.max(samples.length, named) }, (_, position) => {
    const header = headers[position]?.slice(0, 100) ?? '';
    const name = excerpt(header) || columnLetters(position);
    return { position, name, header, values: samples[position] ?? [] };
  });
}

/** Quick enough for every cell of a wide sheet, of which few then need a closer look. */
const mayCancel = /cancel|call|abges|storn|llt|an+ul|susp|afgel|verval/i;

/** Finds the table in the sheets of a file, and reads an event from each of its rows. */
export async function readSheets(sheets: Sheet[], reading: Reading): Promise<void> {
  const { headers, entries, isCsv } = await chooseSheets(sheets, reading);
  const rows = entries.map(({ row }) => row);
  const columns = await columnsOf(headers, rows);
  const roles = chooseRoles(columns, reading);
  const described = columns.map(({ name, values }) => ({
    name,
    example: excerpt(values[0] ?? ''),
  }));
  const table: Table = { columns: described, roles, dateOrder: null };
  reading.table = table;

  if (roles.title === undefined || roles.start === undefined) {
    const code = roles.title === undefined ? 'import_no_title_column' : 'import_no_date_column';
    reading.question = { code, values: { found: columnNames(columns) } };
    return;
  }
  const conventions = await settleConventions(rows, headers, table, reading);
  if (reading.question) return;
  // A cell beyond the header is no column: its row is reported below.
  const width = isCsv && headers.length > 0 ? headers.length : Infinity;
  noteUnread(columns.slice(0, width), roles, reading);
  const unread = unreadAmong(columns, roles);

  for (const { row, sheet } of entries) {
    await giveWay();
    const [all, cells] = [row.cells, cellsOf(row, roles)];
    const place = { row: row.number, sheet, title: excerpt(cells('title')) };
    if (row.hasOpenQuote)
      reading.skip(place, { code: 'import_open_quote', values: { row: String(row.number) } });
    else if (all.slice(width).some(Boolean)) reading.skip(place, { code: 'import_extra_cells' });
    else {
      const warning = unread
        .map(({ name, position }) => ({ name, value: all[position]?.slice(0, 60) ?? '' }))
        .find(({ value }) => mayCancel.test(value) && announcesCancellation(value));
      if (warning) reading.noteAt(place)('import_unread_cancels', warning);
      readRow(cells, place, conventions, reading);
    }
  }
}
