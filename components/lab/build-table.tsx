import { useRouter } from 'next/router';
import { Badge, type Tone } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { useLocale, useMessages } from '@/lib/platform/i18n/hooks';
import type { RouteReport } from '@/lib/tools/report/schema';
import styles from './build-table.module.scss';

const sizes = ['firstLoadJs', 'css', 'html', 'data'] as const;
const columns = ['route', 'strategy', 'fallback', 'revalidate', 'builtAhead', ...sizes] as const;
type Column = (typeof columns)[number];

const tones: Record<string, Tone> = { ssg: 'good', isr: 'accent', ssr: 'warning' };

/** Routes without a value come last, whichever way the rest are sorted. */
function sorted(routes: RouteReport[], column: Column, direction: 1 | -1) {
  return routes.toSorted(({ [column]: a }, { [column]: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return direction * String(a).localeCompare(String(b), 'en', { numeric: true });
  });
}

function Size({ bytes, largest }: { bytes: number | null; largest: number }) {
  const t = useMessages('labReport');
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const value = ((bytes ?? 0) / 1000).toLocaleString(useLocale(), digits);
  if (bytes === null) return t('none');
  return (
    <>
      {t('kB', { value })}
      <span className={styles.bar}>
        <span style={{ width: `${(100 * bytes) / largest}%` }} />
      </span>
    </>
  );
}

export function BuildTable({ routes }: { routes: RouteReport[] }) {
  const t = useMessages('labReport');
  const { query, pathname } = useRouter();
  const sortedBy = columns.find((column) => column === query.sort) ?? 'route';
  const order = query.order === 'descending' ? 'descending' : 'ascending';
  const largest = (size: (typeof sizes)[number]) =>
    Math.max(...routes.map((route) => route[size] ?? 0));

  function nextOrder(column: Column) {
    if (column === sortedBy) return order === 'ascending' ? 'descending' : 'ascending';
    return column === 'route' || column === 'strategy' ? 'ascending' : 'descending';
  }

  function revalidation({ strategy, revalidate }: RouteReport) {
    if (revalidate) return t('seconds', { seconds: revalidate });
    return t(strategy === 'isr' ? 'onDemand' : 'none');
  }

  return (
    <div className={styles.frame} role="region" aria-label={t('title')} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" aria-sort={column === sortedBy ? order : undefined}>
                <Link
                  href={{ pathname, query: { sort: column, order: nextOrder(column) } }}
                  rel="nofollow"
                  shallow
                  replace
                >
                  {t(column)}
                </Link>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted(routes, sortedBy, order === 'ascending' ? 1 : -1).map((route) => (
            <tr key={route.route}>
              <th scope="row">
                {route.route.split(/(?=\/)/).flatMap((segment, n) => [<wbr key={n} />, segment])}
              </th>
              <td>
                <Badge tone={tones[route.strategy]}>{t(route.strategy)}</Badge>
              </td>
              <td>{String(route.fallback ?? t('none'))}</td>
              <td>{revalidation(route)}</td>
              <td>{route.builtAhead}</td>
              {sizes.map((size) => (
                <td key={size}>
                  <Size bytes={route[size]} largest={largest(size)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
