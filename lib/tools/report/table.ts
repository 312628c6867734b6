export type Format = 'text' | 'markdown';

export interface Column<Row> {
  heading: string;
  cell(row: Row): string;
  isNumber?: boolean;
}

export const kilobytes = (bytes: number | null) => (bytes ? `${(bytes / 1000).toFixed(1)} kB` : '');

export const code = (text: string, format: Format) => (format === 'text' ? text : `\`${text}\``);

export function table<Row>(columns: Column<Row>[], rows: Row[], format: Format): string {
  const drawn = columns.map(({ heading, cell, isNumber }) => {
    const cells = rows.map(cell);
    const width = Math.max(3, heading.length, ...cells.map(({ length }) => length));
    const pad = (text: string) => (isNumber ? text.padStart(width) : text.padEnd(width));
    const rule = format === 'text' ? '─'.repeat(width) : (isNumber ? ':' : '').padStart(width, '-');
    return [pad(heading), rule, ...cells.map(pad)];
  });
  return Array.from({ length: rows.length + 2 }, (_, n) => drawn.map((column) => column[n]))
    .map((cells) => (format === 'text' ? cells.join('  ').trimEnd() : `| ${cells.join(' | ')} |`))
    .join('\n');
}
