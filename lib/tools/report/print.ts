import { translator } from '@/lib/platform/i18n/messages';
import type { Change } from './compare';
import type { RouteReport } from './schema';

export type Format = 'text' | 'markdown';

const t = translator('en', 'labReport');

const kilobytes = (bytes: number | null) => (bytes ? `${(bytes / 1000).toFixed(1)} kB` : '');

/** The columns from `firstNumber` on are set flush right. */
function table(rows: string[][], firstNumber: number, format: Format): string {
  const widthOf = (column: number) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0));
  const [head = [], ...body] = rows.map((row) =>
    row.map((cell, n) => (n < firstNumber ? cell.padEnd(widthOf(n)) : cell.padStart(widthOf(n)))),
  );
  const rule = head.map(({ length }, n) =>
    format === 'text' ? '─'.repeat(length) : (n < firstNumber ? '' : ':').padStart(length, '-'),
  );
  const line = (cells: string[]) =>
    format === 'text' ? cells.join('  ').trimEnd() : `| ${cells.join(' | ')} |`;
  return [head, rule, ...body].map(line).join('\n');
}

const name = (route: string, format: Format) => (format === 'text' ? route : `\`${route}\``);

export function printRoutes(routes: RouteReport[], format: Format): string {
  const sizes = ['firstLoadJs', 'css', 'html', 'data'] as const;
  const head = ['route', 'strategy', 'fallback', 'revalidate', 'builtAhead', ...sizes] as const;
  const rows = routes.map((row) => [
    name(row.route, format),
    t(row.strategy),
    String(row.fallback ?? ''),
    row.revalidate ? `${row.revalidate} s` : row.strategy === 'isr' ? t('onDemand') : '',
    String(row.builtAhead || ''),
    ...sizes.map((size) => kilobytes(row[size])),
  ]);
  const note = 'Sizes are gzipped. HTML and data are known only for pages that the build renders.';
  return `${table([head.map((column) => t(column)), ...rows], 3, format)}\n\n${note}`;
}

export function printChanges(changes: Change[], format: Format): string {
  if (changes.length === 0) return 'Nothing has changed since the earlier report.';
  const rows = changes.map(({ route, what, before, after }) => {
    const growth = Number(after) - Number(before);
    return [
      name(route, format),
      what === 'added' || what === 'removed' ? what : t(what),
      ...[before, after].map((value) => (typeof value === 'string' ? value : kilobytes(value))),
      Number.isNaN(growth) ? '' : `${growth > 0 ? '+' : ''}${growth} B`,
    ];
  });
  return table([['Route', 'Change', 'Before', 'After', 'By'], ...rows], 4, format);
}
