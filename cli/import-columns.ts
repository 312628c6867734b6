import { SetupError } from '@/lib/platform/config/setup-error';
import { fold } from '@/lib/workflows/import/fold';
import { columnRoles } from '@/lib/workflows/import/limits';
import type { NamedColumns } from '@/lib/workflows/import/options';

const roles = [...columnRoles, 'ignore'] as const;

export const withDashes = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Each `--column`, such as "start-time=Heure". */
export function parseColumns(pairs: string[] = []): NamedColumns {
  return pairs.map((pair) => {
    const [, written = '', column = ''] = /^([^=]*)=(.+)$/s.exec(pair) ?? [];
    const role = roles.find((each) => fold(each) === fold(written));
    if (role) return [role, column.trim()];
    throw new SetupError(
      `--column ${pair}: write ROLE=COLUMN, as in title=Name or start=B. ` +
        `The roles are ${roles.map(withDashes).join(', ')}.`,
    );
  });
}
