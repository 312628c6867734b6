import { fold } from '@/lib/workflows/import/fold';
import { columnRoles, type ColumnRole } from '@/lib/workflows/import/limits';
import type { Table } from '@/lib/workflows/import/reading';
import { usualNames } from './header-names';
import { inPlainEnglish, nameIn, withZoneInBrackets } from './header-words';

/** Whether a column's values allow it a role. If its name leaves doubt, they must speak for it. */
export type Fits = (role: ColumnRole, column: number, isInDoubt: boolean) => boolean;

const namesByRole = columnRoles.map((role) => ({
  role,
  names: usualNames[role]
    .split(',')
    .map((name) => ({ name: fold(name), isDoubtful: name.endsWith('?') })),
}));

/** The columns that answer to each name: first those that have it, then those that mean it. */
function columnsByName(headers: string[]) {
  const written = headers.map(nameIn);
  const meant = headers.map((header) => inPlainEnglish(nameIn(withZoneInBrackets(header))));
  const columns = new Map<string, { column: number; isTranslated: boolean }[]>();
  for (const names of [written, meant]) {
    names.forEach((name, column) => {
      const found = { column, isTranslated: names === meant };
      if (!columns.get(name)?.push(found)) columns.set(name, [found]);
    });
  }
  return columns;
}

/** The column for each role that a row of headers names. */
export function rolesOf(headers: string[], fits: Fits = () => true): Table['roles'] {
  const columns = columnsByName(headers);
  const roles: Table['roles'] = {};
  const taken = new Set<number>();
  for (const { role, names } of namesByRole) {
    for (const { name, isDoubtful } of names) {
      const found = columns.get(name)?.find(({ column, isTranslated }) => {
        return !taken.has(column) && fits(role, column, isDoubtful || isTranslated);
      });
      if (!found) continue;
      taken.add((roles[role] = found.column));
      break;
    }
  }
  return roles;
}
