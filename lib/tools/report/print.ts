import type { Chunk } from './chunks';
import type { Change } from './compare';
import type { RouteReport } from './schema';
import { code, kilobytes, table, type Column, type Format } from './table';

// Like all that the command prints, these are English. Loading the catalogues would slow its start.
const sizeNames = { firstLoadJs: 'First-load JS', css: 'CSS', html: 'HTML', data: 'Data' };
const sizes = ['firstLoadJs', 'css', 'html', 'data'] as const;
const changeNames = { ...sizeNames, strategy: 'Strategy', added: 'added', removed: 'removed' };

const isUnknown = (row: RouteReport, field: string) => row.unknown?.some((name) => name === field);

export function strategyName(row: RouteReport): string {
  if (isUnknown(row, 'revalidate')) return 'SSG or ISR';
  return row.strategy === 'static' ? 'Static' : row.strategy.toUpperCase();
}

function revalidation(row: RouteReport): string {
  if (isUnknown(row, 'revalidate')) return 'unknown';
  return row.revalidate ? `${row.revalidate} s` : row.strategy === 'isr' ? 'on demand' : '';
}

const builtColumns = (format: Format): Column<RouteReport>[] => [
  { heading: 'Route', cell: (row) => code(row.route, format) },
  { heading: 'Strategy', cell: strategyName },
  { heading: 'Fallback', cell: (row) => String(row.fallback ?? '') },
  { heading: 'Revalidate', cell: revalidation, isNumber: true },
  { heading: 'Built ahead', cell: (row) => String(row.builtAhead || ''), isNumber: true },
  ...sizes.map((size) => ({
    heading: sizeNames[size],
    cell: (row: RouteReport) => (isUnknown(row, size) ? 'unknown' : kilobytes(row[size])),
    isNumber: true,
  })),
];

const measuredColumns = (format: Format): Column<RouteReport>[] => [
  {
    heading: 'First byte',
    cell: ({ measured }) => (measured?.firstByteMs ? `${measured.firstByteMs.toFixed(1)} ms` : ''),
    isNumber: true,
  },
  { heading: 'Cache', cell: ({ measured }) => measured?.cache ?? '' },
  { heading: 'Status', cell: ({ measured }) => (measured ? `${measured.status ?? 'none'}` : '') },
  { heading: 'Sample', cell: ({ measured }) => (measured ? code(measured.path, format) : '') },
];

function notes(routes: RouteReport[], isMeasured: boolean): string[] {
  const has = (field: string) => routes.some((row) => isUnknown(row, field));
  return [
    isMeasured
      ? 'Sizes are gzipped. Each sample was asked for twice, and the second answer is shown. --path adds one.'
      : 'Sizes are gzipped. HTML and data are known only for pages that the build renders.',
    has('revalidate') && 'A build records no revalidate time for a route with no path built ahead.',
    has('css') &&
      'What an App Router page loads is decided as it renders, so not every size is known.',
  ].filter((note) => typeof note === 'string');
}

/** One table, or with `groupOf` one for each group. */
export function printRoutes(
  routes: RouteReport[],
  format: Format,
  groupOf?: (row: RouteReport) => string,
): string {
  if (routes.length === 0) return 'No route matches.';
  const isMeasured = routes.some((row) => row.measured);
  const columns = [...builtColumns(format), ...(isMeasured ? measuredColumns(format) : [])];
  const tables = groupOf
    ? [...new Set(routes.map(groupOf))].map((group) => {
        const rows = routes.filter((row) => groupOf(row) === group);
        const title = `${format === 'text' ? '' : '### '}${group} (${rows.length})`;
        return `${title}\n\n${table(columns, rows, format)}`;
      })
    : [table(columns, routes, format)];
  return [...tables, notes(routes, isMeasured).join('\n')].join('\n\n');
}

export function printChunks(route: string, chunks: Chunk[], format: Format): string {
  if (chunks.length === 0) return `The build lists no script or style for ${route}.`;
  function sharing({ sharedWith }: Chunk) {
    if (sharedWith.length > 3) return `${sharedWith.length} other pages`;
    return sharedWith.map((other) => code(other, format)).join(', ') || 'none';
  }
  const columns: Column<Chunk>[] = [
    { heading: 'Chunk', cell: ({ file }) => code(file, format) },
    { heading: 'Gzipped', cell: ({ bytes }) => `${bytes.toLocaleString('en')} B`, isNumber: true },
    { heading: 'Shared with', cell: sharing },
  ];
  const sum = (list: Chunk[]) =>
    kilobytes(list.reduce((all, { bytes }) => all + bytes, 0)) || '0 kB';
  const scripts = chunks.filter(({ file }) => file.endsWith('.js'));
  const own = scripts.filter(({ sharedWith }) => sharedWith.length === 0);
  const summary = `${route} loads ${sum(scripts)} of JavaScript, of which ${sum(own)} is its own.`;
  return `${table(columns, chunks, format)}\n\n${summary}`;
}

export function printChanges(changes: Change[], format: Format): string {
  if (changes.length === 0) return 'Nothing has changed since the earlier report.';
  const shown = (value: Change['after']) => (typeof value === 'string' ? value : kilobytes(value));
  function growth({ before, after }: Change) {
    const bytes = Number(after) - Number(before);
    return Number.isNaN(bytes) ? '' : `${bytes > 0 ? '+' : ''}${bytes} B`;
  }
  const columns: Column<Change>[] = [
    { heading: 'Route', cell: ({ route }) => code(route, format) },
    { heading: 'Change', cell: ({ what }) => changeNames[what] },
    { heading: 'Before', cell: ({ before }) => shown(before) },
    { heading: 'After', cell: ({ after }) => shown(after) },
    { heading: 'By', cell: growth, isNumber: true },
  ];
  return table(columns, changes, format);
}
