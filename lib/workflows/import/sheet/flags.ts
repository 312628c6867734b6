import { oneOf } from '@/lib/workflows/import/fold';
import { badEntry, excerpt } from '@/lib/workflows/import/problems';

const saysYes = oneOf(
  'true, yes, y, 1, x, on, checked, wahr, ja, j, ein, oui, vrai, sí, sim, verdadero, verdadeiro, vero, waar',
);

export const saysNo = oneOf(
  ', false, no, n, 0, off, none, never, unchecked, falsch, nein, aus, keine, nie, non, faux, ' +
    'falso, não, nee, onwaar',
);

/** Null for a cell that says neither yes nor no. */
export function tickIn(cell: string): boolean | null {
  if (saysYes(cell) || /^[✓✔☑✅]/u.test(cell)) return true;
  return saysNo(cell) ? false : null;
}

export function isTicked(cell: string): boolean {
  const tick = tickIn(cell);
  if (tick === null) throw badEntry('import_not_yes_or_no', { value: excerpt(cell) });
  return tick;
}
