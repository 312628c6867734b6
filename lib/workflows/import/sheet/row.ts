import { untilOf } from '@/lib/workflows/import/ical/series-dates';
import type { Place } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { occurrenceNames, parseRule, seriesStarts, withinLimit } from '@/lib/workflows/import/rule';
import type { Conventions } from './conventions';
import { saysNo } from './flags';
import { rowDetails } from './row-details';
import { spanOf, timesOfSpan } from './row-times';
import type { Cells } from './sheet';

/** A short id may be just the row's number, so it holds only among files of the same name. */
function idOf(cell: string, { options }: Reading): string | null {
  if (!cell) return null;
  const file = (options.name ?? '').toLowerCase().replace(/( ?\(\d+\))?\.\w+$/, '');
  return cell.length < 8 ? `${file} ${cell}` : cell;
}

/** Plans the event that a row describes or, if it repeats, each of its occurrences. */
export function readRow(cells: Cells, place: Place, conventions: Conventions, reading: Reading) {
  reading.budget.earn();
  const note = reading.noteAt(place);
  const repeats = !saysNo(cells('repeat'));
  const read = reading.attempt(place, () => {
    const span = spanOf(cells, conventions, reading, note);
    const details = rowDetails(cells, conventions, note, reading);
    if (!repeats) return { span, details, starts: [span.start] };
    reading.hasSeries = true;
    const rule = parseRule(cells('repeat'));
    const starts = seriesStarts(
      rule,
      span.start,
      untilOf(rule, { ...span, length: null }),
      reading,
      note,
    );
    return { span, details, starts: withinLimit(starts, note) };
  });
  if (!read) return;

  const { span, details, starts } = read;
  const { from, until } = reading.options;
  if (starts.length === 0)
    reading.skip(place, { code: 'import_series_outside', values: { from, until } });
  const [id, nameOf] = [idOf(cells('id'), reading), occurrenceNames(starts)];
  for (const start of starts) {
    const end = span.end === null ? null : span.end + (start - span.start);
    const timesOf = () => timesOfSpan({ ...span, start, end }, note);
    reading.plan({ place, id: id && repeats ? `${id} ${nameOf(start)}` : id, details, timesOf });
  }
}
