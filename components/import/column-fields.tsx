import { useState } from 'react';
import { Select } from '@/components/ui/fields';
import { Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { columnRoles } from '@/lib/workflows/import/limits';
import type { Table } from '@/lib/workflows/import/reading';
import styles from './import.module.scss';

interface Props extends Pick<Table, 'columns' | 'roles'> {
  onChange(roles: Table['roles']): void;
}

/** What each column of a spreadsheet is read as, with an example from the file. */
export function ColumnFields({ columns, roles, onChange }: Props) {
  const t = useMessages('importing');
  const used = Object.keys(roles).length;
  const [startsOpen] = useState(roles.title === undefined || roles.start === undefined);

  function assign(column: number, role: string) {
    const others = Object.entries(roles).filter(([, taken]) => taken !== column);
    onChange(Object.fromEntries(role ? [...others, [role, column]] : others));
  }

  return (
    <details className={styles.columns} open={startsOpen}>
      <summary>{t('columns', { used, count: columns.length })}</summary>
      <Pair>
        {columns.map(({ name, example }, column) => (
          <Select
            key={column}
            name={`column${column}`}
            label={name}
            hint={example}
            value={columnRoles.find((role) => roles[role] === column) ?? ''}
            onChange={({ target }) => assign(column, target.value)}
          >
            <option value="">{t('ignore')}</option>
            {columnRoles.map((role) => (
              <option key={role} value={role}>
                {t(`role_${role}`)}
              </option>
            ))}
          </Select>
        ))}
      </Pair>
    </details>
  );
}
