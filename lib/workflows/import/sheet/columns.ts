import { fold } from '@/lib/workflows/import/fold';
import { columnRoles, type ColumnRole } from '@/lib/workflows/import/limits';
import { badFile, excerpt } from '@/lib/workflows/import/problems';
import type { Reading, Table } from '@/lib/workflows/import/reading';
import { hasHour, kindOf, valuesFit } from './column-values';
import { sideNamedBy } from './header-words';
import { rolesOf } from './headers';
import { columnLetters } from './sheet';

export interface Column {
  position: number;
  /** Its header or, without one, its letter. */
  name: string;
  header: string;
  values: string[];
}

type Roles = Table['roles'];

export const columnNames = (columns: Column[]) => columns.map(({ name }) => name).join(', ');

/** The columns that hold something and have no role. */
export function unreadAmong(columns: Column[], roles: Roles) {
  const read = new Set(Object.values(roles));
  return columns.filter(({ values, position }) => values.length > 0 && !read.has(position));
}

/** Roles that no header names, for the one column whose values could fill each. */
function guessRoles(columns: Column[], open: Column[], named: Roles): Roles {
  const guessed: Roles = {};
  const unread = open.map(({ position, header, values }) => ({
    position,
    kind: kindOf(values),
    side: sideNamedBy(header),
  }));
  const has = (role: ColumnRole) => (named[role] ?? guessed[role]) !== undefined;
  const holdsTimes = (role: ColumnRole) =>
    columns[named[role] ?? guessed[role] ?? -1]?.values.some(hasHour);

  function guess(role: ColumnRole, kind: string, ...sides: string[]) {
    for (const side of sides) {
      const [only, other] = unread.filter((each) => each.kind === kind && each.side === side);
      if (only && !other && !has(role)) guessed[role] = only.position;
    }
  }

  guess('start', 'dates', 'start', 'either');
  if (guessed.start !== undefined) guess('end', 'dates', 'end');
  if (!holdsTimes('start')) guess('startTime', 'times', 'start', 'either');
  if (!holdsTimes('end') && (has('startTime') || holdsTimes('start')))
    guess('endTime', 'times', 'end');
  if (!has('cancelled')) guess('status', 'statuses', 'either');
  return guessed;
}

/** A column by its header, else by its letter or its number. */
function positionOf(name: string, columns: Column[]): number {
  const tests: ((column: Column, position: number) => boolean)[] = [
    ({ header }) => header === name,
    ({ header }) => fold(header) !== '' && fold(header) === fold(name),
    (_, position) => [columnLetters(position), `${position + 1}`].includes(name.toUpperCase()),
  ];
  const position = tests.map((test) => columns.findIndex(test)).find((found) => found >= 0);
  if (position !== undefined) return position;
  throw badFile('import_no_such_column', { name: excerpt(name), found: columnNames(columns) });
}

/** What each column is read as: what was chosen, else what its header and its values suggest. */
export function chooseRoles(columns: Column[], { options, noteOnce }: Reading): Roles {
  if (options.columns) return options.columns;
  const given = (options.namedColumns ?? []).map(([role, name]) => ({
    role,
    position: positionOf(name, columns),
  }));
  const named = rolesOf(
    columns.map(({ header }) => header),
    (role, position, isInDoubt) =>
      !given.some((each) => each.role === role || each.position === position) &&
      valuesFit(role, columns[position]?.values ?? [], isInDoubt),
  );
  for (const { role, position } of given) if (role !== 'ignore') named[role] = position;

  const unread = unreadAmong(columns, named);
  const open = unread.filter(({ position }) => !given.some((each) => each.position === position));
  const guessed = guessRoles(columns, open, named);
  for (const role of columnRoles) {
    const column = columns[guessed[role] ?? -1];
    if (column) noteOnce('import_column_guessed', { name: column.name, role });
  }
  return { ...named, ...guessed };
}

/** Names the columns that are not read, and apart from the others those that hold times. */
export function noteUnread(columns: Column[], roles: Roles, { noteOnce }: Reading): void {
  const unread = unreadAmong(columns, roles);
  if (unread.length === 0) return;
  const timed = unread.filter(({ header, values }) => {
    return kindOf(values) === 'times' && (sideNamedBy(header) || roles.startTime === undefined);
  });
  const others = unread.filter((column) => !timed.includes(column));
  if (timed.length > 0)
    noteOnce('import_times_unread', { count: timed.length, names: columnNames(timed) });
  if (others.length > 0)
    noteOnce('import_columns_unread', { count: others.length, names: columnNames(others) });
}
