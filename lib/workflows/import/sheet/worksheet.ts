import type { Archive } from '@/lib/workflows/import/archive';
import type { Budget } from '@/lib/workflows/import/budget';
import { importLimits, MEGABYTE } from '@/lib/workflows/import/limits';
import { detached } from '@/lib/workflows/import/pieces';
import { numberAsText, type NumberKind } from './excel-numbers';
import { checkRowCount, type Row } from './sheet';
import { relationId, relationsOf, visitPart } from './xml-parts';

interface Book {
  strings: string[];
  kinds: NumberKind[];
  from1904: boolean;
  budget: Budget;
}

/** Joins the runs of a formatted text, without the reading aids that Japanese text carries. */
export function textCollector() {
  let [collected, isReadingAid] = ['', false];
  return {
    open: (name: string) => (isReadingAid ||= name === 'rPh'),
    close(name: string, text: string) {
      if (name === 'rPh') isReadingAid = false;
      if ((name === 't' || name === 'v') && !isReadingAid && collected.length < MEGABYTE)
        collected += text;
    },
    take() {
      const text = collected.replace(/_x([\da-f]{4})_/gi, (_, code) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      collected = '';
      return text.length > 12 ? detached(text.trim()) : text.trim();
    },
  };
}

/** "B3" is row 3 and column 1. */
function positionOf(reference = '') {
  const [, letters = '', row] = /^([A-Z]{1,3})(\d+)/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(row), column };
}

function cellText(value: string, type: string, style: number, book: Book): string {
  if (type === 's') return value && (book.strings[Number(value)] ?? '');
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'd') return value.replace(/(T00:00:00[.0]*)?Z?$/, '');
  return type === 'n' ? numberAsText(value, book.kinds[style] ?? 'number', book.from1904) : value;
}

export async function readRows(archive: Archive, part: string, book: Book): Promise<Row[]> {
  const relations = await relationsOf(archive, part);
  const rows = new Map<number, Row>();
  const collector = textCollector();
  let row: Row = { number: 0, cells: [] };
  let cell = { column: -1, type: 'n', style: 0 };

  function link({ row: number, column }: ReturnType<typeof positionOf>, address?: string) {
    const linked = rows.get(number);
    if (linked && address && column < importLimits.columns) (linked.links ??= {})[column] = address;
  }

  /** A date that is merged down over several rows belongs to each of them. */
  function fillDown(range = '') {
    const [first, last] = range.split(':').map(positionOf);
    const value = first && rows.get(first.row)?.cells[first.column];
    if (!value || !last) return;
    for (let number = first.row + 1; number <= Math.min(last.row, row.number); number++) {
      book.budget.spend(3);
      const below = rows.get(number);
      if (!below) continue;
      book.budget.countText(value.length);
      below.cells[first.column] = value;
    }
  }

  await visitPart(archive, part, {
    open(name, attributes) {
      const { r, t = 'n', s, ref } = attributes;
      collector.open(name);
      if (name === 'row') {
        row = { number: Number(r) || row.number + 1, cells: [] };
        cell.column = -1;
      }
      if (name === 'c')
        cell = {
          column: r ? positionOf(r).column : cell.column + 1,
          type: t,
          style: Number(s ?? 0),
        };
      if (name === 'mergeCell') fillDown(ref);
      if (name === 'hyperlink') link(positionOf(ref), relations.get(relationId(attributes)));
    },
    close(name, text) {
      collector.close(name, text);
      const address = name === 'f' && /^HYPERLINK\("([^"]+)"[,)]/i.exec(text)?.[1];
      if (address && cell.column < importLimits.columns) (row.links ??= {})[cell.column] = address;
      if (name === 'c') {
        const value = cellText(collector.take(), cell.type, cell.style, book);
        // A shared text can stand in any number of cells, each of which will be looked at.
        if (cell.type === 's') book.budget.countText(value.length);
        if (value && cell.column < importLimits.columns) row.cells[cell.column] = value;
      }
      if (name === 'row' && row.cells.length > 0) checkRowCount(rows.set(row.number, row).size);
    },
  });
  for (const found of rows.values()) found.cells = Array.from(found.cells, (text) => text ?? '');
  return [...rows.values()];
}
