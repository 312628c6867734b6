import { Select } from '@/components/ui/fields';
import { Fold } from '@/components/ui/fold';
import { SelectOptions } from '@/components/ui/select-options';
import { Pair } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { columnRoles } from '@/lib/workflows/import/limits';
import type { Table } from '@/lib/workflows/import/reading';

interface Props extends Pick<Table, 'columns' | 'roles'> {
  onChange(roles: Table['roles']): void;
}

/** What each column of a spreadsheet is read as, with an example from the file. */
export function ColumnFields({ columns, roles, onChange }: Props) {
  const t = useMessages('importing');
  const used = Object.keys(roles).length;
  const isIncomplete = roles.title === undefined || roles.start === undefined;

  function assign(column: number, role: string) {
    const others = Object.entries(roles).filter(([, taken]) => taken !== column);
    onChange(Object.fromEntries(role ? [...others, [role, column]] : others));
  }

  return (
    <Fold label={t('columns', { used, count: columns.length })} startsOpen={isIncomplete}>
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
            <SelectOptions values={columnRoles} label={(role) => t(`role_${role}`)} />
          </Select>
        ))}
      </Pair>
    </Fold>
  );
}
