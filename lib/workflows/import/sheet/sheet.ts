import { importLimits, type ColumnRole } from '@/lib/workflows/import/limits';
import { overLimit } from '@/lib/workflows/import/problems';
import type { Table } from '@/lib/workflows/import/reading';

export interface Row {
  /** As a spreadsheet program shows it. */
  number: number;
  cells: string[];
  /** The addresses behind cells that are links, by column. */
  links?: Record<number, string>;
  /** A quotation mark was left open, so that later rows have run into this one. */
  hasOpenQuote?: boolean;
}

/** Rows of text, from a CSV file or from one sheet of a workbook. Empty rows are left out. */
export interface Sheet {
  /** Null for a CSV file. */
  name: string | null;
  rows: Row[];
}

/** What a row says in the column that has a role. */
export type Cells = (role: ColumnRole) => string;

/** People put a dash where they have nothing to say. */
export const isBlank = (cell: string) => /^([-–—]|n\/a|null)?$/i.test(cell);

export function cellsOf({ cells, links }: Row, roles: Table['roles']): Cells {
  return (role) => {
    const column = roles[role] ?? -1;
    const text = cells[column] ?? '';
    const isLabel = (role === 'url' || role === 'onlineUrl') && !/^https?:/i.test(text);
    return (isLabel && links?.[column]) || (isBlank(text) && role !== 'title' ? '' : text);
  };
}

/** How many rows may stand above the header. */
export const HEADER_DEPTH = 50;

/** Refuses a file that is too long without reading it to the end. */
export function checkRowCount(count: number): void {
  if (count > importLimits.events + HEADER_DEPTH)
    throw overLimit('import_too_many_events', importLimits.events);
}

/** "A" for 0, and "AA" for 26. */
export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}
