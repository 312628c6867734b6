import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';

/** Excel expects semicolons where the decimal mark is a comma. */
export type Separator = 'comma' | 'semicolon';

/**
 * Streams rows as a download that Excel opens correctly: the byte-order mark makes it read UTF-8,
 * and a cell that would be a formula is given a leading apostrophe.
 */
export async function sendCsv(
  response: ServerResponse,
  name: string,
  rows: AsyncIterable<unknown[]>,
  separator: Separator,
) {
  response.setHeader('Content-Type', 'text/csv; charset=utf-8');
  response.setHeader('Content-Disposition', `attachment; filename="${name}.csv"`);
  // Both separators are quoted, so a cell stays whole whichever of them Excel splits on.
  const csv = stringify({
    bom: true,
    delimiter: separator === 'comma' ? ',' : ';',
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /[,;\t\r\n]/,
  });
  await pipeline(rows, csv, response);
}
