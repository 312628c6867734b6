import { untilOf } from '@/lib/workflows/import/ical/series-dates';
import { giveWay } from '@/lib/workflows/import/pace';
import type { Place } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { occurrenceNames, parseRule, seriesStarts, withinLimit } from '@/lib/workflows/import/rule';
import { fold } from './headers';
import { no, rowDetails } from './row-details';
import { spanOf, timesOfSpan, type Cells, type Conventions } from './row-times';

/** A short id may be just the row's number, so it holds only among files of the same name. */
function idOf(cell: string, { options }: Reading): string | null {
  if (!cell) return null;
  const file = (options.name ?? '').toLowerCase().replace(/( ?\(\d+\))?\.\w+$/, '');
  return cell.length < 8 ? `${file} ${cell}` : cell;
}

/** Adds the event that a row describes or, if it repeats, each of its occurrences. */
export async function readRow(
  cells: Cells,
  place: Place,
  conventions: Conventions,
  reading: Reading,
) {
  const note = reading.noteAt(place);
  const repeats = !no.test(fold(cells('repeat')));
  const read = reading.attempt(place, () => {
    const span = spanOf(cells, conventions, reading);
    const details = rowDetails(cells, note);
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
    await giveWay();
    reading.attempt(place, () => {
      const end = span.end === null ? null : span.end + (start - span.start);
      const { times, startsAt } = timesOfSpan({ ...span, start, end }, note);
      const fields = { ...details, ...times };
      reading.add({ place, id: id && repeats ? `${id} ${nameOf(start)}` : id, fields, startsAt });
    });
  }
}
