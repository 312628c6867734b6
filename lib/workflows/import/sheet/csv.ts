import { Readable } from 'node:stream';
import { parse, type Info, type Options } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { importLimits, MEGABYTE } from '@/lib/workflows/import/limits';
import { giveWay } from '@/lib/workflows/import/pace';
import type { Pieces, Text } from '@/lib/workflows/import/pieces';
import { badFile } from '@/lib/workflows/import/problems';
import { rolesOf } from './headers';
import { checkRowCount, HEADER_DEPTH, type Row, type Sheet } from './sheet';

/** Rows of bare separators between the others take time too. */
const MAX_EMPTY_ROWS = 5 * importLimits.events;

const lenient = (delimiter: string): Options => ({
  delimiter,
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  skip_empty_lines: true,
  max_record_size: MEGABYTE,
  ignore_last_delimiters: importLimits.columns + 1,
});

/** The separator that gives the best header or, where none is known, the most cells in every row. */
function separatorOf(text: string): string {
  const stated = /^"?sep=(.)"?\s*$/im.exec(text.slice(0, 10))?.[1];
  if (stated) return stated;
  const scores = [',', ';', '\t', '|'].map((separator) => {
    const options = { ...lenient(separator), to: HEADER_DEPTH, skip_records_with_error: true };
    const rows = parseAtOnce(text, options);
    const known = Math.max(0, ...rows.map((cells) => Object.keys(rolesOf(cells)).length));
    const widths = rows.map(({ length }) => length).sort((a, b) => a - b);
    return { separator, score: (known > 1 ? known * 1000 : 0) + (widths[widths.length >> 2] ?? 0) };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).separator;
}

/** Excel writes a row of bare separators for each row that was ever formatted, up to a million. */
async function* withoutEmptyEnd(pieces: Pieces, separator: string) {
  const mark = separator.charCodeAt(0);
  const empty: string[] = [];
  for await (const text of pieces) {
    let end = text.length;
    while (text.charCodeAt(end - 1) === mark || text.charCodeAt(end - 1) <= 0x20) end--;
    for (const piece of end > 0 ? [...empty.splice(0), text.slice(0, end)] : []) {
      await giveWay();
      yield piece;
    }
    empty.push(text.slice(end));
  }
}

/** Holds its cells as one text, which for a wide row takes a tenth of the memory. */
class PackedRow implements Row {
  private readonly packed: string;

  constructor(
    readonly number: number,
    cells: string[],
    readonly hasOpenQuote: boolean,
  ) {
    this.packed = cells.join('\0');
  }

  get cells(): string[] {
    return this.packed.split('\0');
  }
}

export async function readCsv({ head, pieces }: Text): Promise<Sheet> {
  const separator = separatorOf(head);
  const parser = parse({ ...lenient(separator), info: true, raw: true });
  const records: AsyncIterable<{ record: string[]; raw: string; info: Info }> = Readable.from(
    withoutEmptyEnd(pieces, separator),
  ).pipe(parser);
  const rows: Row[] = [];

  try {
    for await (const { record, raw, info } of records) {
      if (info.records - rows.length > MAX_EMPTY_ROWS) throw badFile('import_too_complex');
      const cells = record.map((cell) => cell.replaceAll('\0', '').trim());
      // The parser keeps an opening quotation mark only if it finds no proper closing one.
      const hasOpenQuote = !raw.includes('"""') && cells.some((cell) => /^"[^]*[\r\n]/.test(cell));
      // A table that was copied from a chat or a README comes with its code fence.
      if (cells.some((cell) => cell.replaceAll(separator, '')) && !/^\s*```\w*\s*$/.test(raw))
        checkRowCount(
          rows.push(new PackedRow(info.records + info.empty_lines, cells, hasOpenQuote)),
        );
    }
  } catch (error) {
    const { code } = error as { code?: string };
    if (!code?.startsWith('CSV_')) throw error;
    const row = String(parser.info.records + parser.info.empty_lines + 1);
    throw badFile(code === 'CSV_MAX_RECORD_SIZE' ? 'import_row_too_long' : 'import_open_quote', {
      row,
    });
  }
  return { name: null, rows };
}
