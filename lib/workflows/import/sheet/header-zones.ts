import type { ColumnRole } from '@/lib/workflows/import/limits';
import type { Reading, Table } from '@/lib/workflows/import/reading';
import { zoneCalled } from '@/lib/workflows/import/zones/names';
import { hintsIn } from './header-words';

/** The zone in a header such as "Start time (PT)". One like "(CST)" counts, to be asked about. */
function zoneIn(header: string, reading: Reading): string | undefined {
  const zone = hintsIn(header)
    .map((hint) => hint.replace(/^(in|all times|times in) /i, ''))
    .flatMap((hint) => [hint, hint.replace(/[ -]?(time|zeit)$/i, '')])
    .find((hint) => /^[A-Z]{1,2}[SDGK]T$/.test(hint) || zoneCalled(hint, undefined, reading));
  // Like a "Z" after a time, UTC says when the event is and not where.
  return zone?.replace(/^utc$/i, 'z');
}

/** The zones that the headers give the start and the end. One of them holds for both. */
export function headerZones(headers: string[], roles: Table['roles'], reading: Reading) {
  const zoneOf = (...among: ColumnRole[]) =>
    among.map((role) => zoneIn(headers[roles[role] ?? -1] ?? '', reading)).find(Boolean);
  const [start, end] = [zoneOf('startTime', 'start'), zoneOf('endTime', 'end')];
  return { start: start ?? end, end: start && end !== start ? end : undefined };
}
