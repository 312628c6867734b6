import { useRouter } from 'next/router';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { BuildTable } from '@/lib/tools/report/running-build';

export type BuildRow = BuildTable['pages'][number];

export const sizes = ['firstLoadJs', 'css', 'html', 'data'] as const;
export const columns = [
  'route',
  'strategy',
  'fallback',
  'revalidate',
  'builtAhead',
  ...sizes,
  'firstByteMs',
  'cache',
] as const;
export type Column = (typeof columns)[number];

export const facets = ['area', 'strategy'] as const;
export type Facet = (typeof facets)[number];

/** A redirect or an error says nothing about the page itself. */
export const answerOf = ({ measured }: BuildRow) => (measured?.status === 200 ? measured : null);

const valueOf = (row: BuildRow, column: Column) =>
  column === 'firstByteMs' || column === 'cache' ? (answerOf(row)?.[column] ?? null) : row[column];

/** Routes without a value come last, whichever way the rest are sorted. */
function sorted(rows: BuildRow[], column: Column, direction: 1 | -1) {
  return rows.toSorted((first, second) => {
    const [a, b] = [valueOf(first, column), valueOf(second, column)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return direction * String(a).localeCompare(String(b), 'en', { numeric: true });
  });
}

/** The table's filters, groups and order. They live in the address, so each view can be linked. */
export function useBuildView() {
  const t = useMessages('labReport');
  const { query, pathname } = useRouter();
  const sortedBy = columns.find((column) => column === query.sort) ?? 'route';
  const order: 'ascending' | 'descending' =
    query.order === 'descending' ? 'descending' : 'ascending';
  // Whoever sorts wants one ranking, unless they have asked for groups as well.
  const groupedBy = facets.find((facet) => facet === (query.group ?? (query.sort ? '' : 'area')));

  function nameOf(facet: Facet, { area, strategy }: BuildRow) {
    if (facet === 'strategy') return t(strategy);
    return area === '/' ? t('otherPages') : area;
  }

  return {
    query,
    sortedBy,
    order,
    groupedBy,
    nameOf,
    /** The address of this view with some changes. Null removes a parameter. */
    hrefWith(changes: Record<string, string | null>) {
      const entries = Object.entries({ ...query, ...changes }).filter(([, value]) => value);
      return { pathname, query: Object.fromEntries(entries) };
    },
    groupsOf(pages: BuildRow[]) {
      const shown = pages.filter((row) =>
        facets.every((facet) => !query[facet] || query[facet] === row[facet]),
      );
      const groupOf = (row: BuildRow) => (groupedBy ? nameOf(groupedBy, row) : '');
      const rows = sorted(shown, sortedBy, order === 'ascending' ? 1 : -1);
      return [...new Set(shown.map(groupOf))].map((name) => ({
        name,
        rows: rows.filter((row) => groupOf(row) === name),
      }));
    },
  };
}
