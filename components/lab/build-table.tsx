import { EmptyState } from '@/components/ui/empty-state';
import { Link } from '@/components/ui/link';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { BuildTable as Table } from '@/lib/tools/report/running-build';
import { BuildTableRow } from './build-row';
import styles from './build-table.module.scss';
import { columns, useBuildView, type Column } from './build-view';

export function BuildTable({ pages, chosen }: Table) {
  const t = useMessages('labReport');
  const { sortedBy, order, hrefWith, groupsOf } = useBuildView();
  const groups = groupsOf(pages);

  function nextOrder(column: Column) {
    if (column === sortedBy) return order === 'ascending' ? 'descending' : 'ascending';
    return ['route', 'strategy', 'cache'].includes(column) ? 'ascending' : 'descending';
  }

  if (groups.length === 0) return <EmptyState icon="info" title={t('noMatch')} />;
  return (
    <div className={styles.frame} role="region" aria-label={t('title')} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" aria-sort={column === sortedBy ? order : undefined}>
                <Link
                  href={hrefWith({ sort: column, order: nextOrder(column) })}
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
        {groups.map(({ name, rows }) => (
          <tbody key={name}>
            {name && (
              <tr className={styles.group}>
                <th scope="rowgroup" colSpan={columns.length}>
                  <span>
                    {name} <small>{t('pages', { count: rows.length })}</small>
                  </span>
                </th>
              </tr>
            )}
            {rows.map((page) => (
              <BuildTableRow
                key={page.route}
                page={page}
                pages={pages}
                chunks={chosen?.route === page.route ? chosen.chunks : undefined}
              />
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
