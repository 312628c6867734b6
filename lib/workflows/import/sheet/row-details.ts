import { eventLimits } from '@/lib/features/events/limits';
import { detailsOf, type Details } from '@/lib/workflows/import/details';
import { fold } from '@/lib/workflows/import/fold';
import { excerpt, type Note } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { announcesCancellation, statusCalled } from '@/lib/workflows/import/statuses';
import type { Conventions } from './conventions';
import { isTicked, tickIn } from './flags';
import { parseMoment } from './moments';
import type { Cells } from './sheet';

/** Nothing is published on the strength of a word that is not understood. */
function statusOf(cells: Cells, { marksPublished }: Conventions, note: Note): Details['status'] {
  function unknown(cell: string) {
    note('import_bad_status', { value: excerpt(cell) });
    return 'draft' as const;
  }
  const ticks = (cell: string, yes: Details['status'], no: Details['status']) =>
    tickIn(cell) === null ? (statusCalled(cell) ?? unknown(cell)) : tickIn(cell) ? yes : no;

  const [status, cancelled] = [cells('status'), cells('cancelled')];
  const said = [
    statusCalled(status) ?? unknown(status),
    // Some lists note the day on which an event was cancelled.
    announcesCancellation(cancelled) || parseMoment(cancelled)?.date
      ? 'cancelled'
      : ticks(cancelled, 'cancelled', 'published'),
    marksPublished && ticks(cells('published'), 'published', 'draft'),
    ticks(cells('draft'), 'draft', 'published'),
  ];
  // A cancelled event has a public page, which one that was never published must not get.
  return (['draft', 'cancelled'] as const).find((each) => said.includes(each)) ?? 'published';
}

function capacityOf(cell: string, note: Note): number | null {
  if (/^(|unlimited|unbegrenzt|none)$/.test(fold(cell))) return null;
  const text = cell.slice(0, 40).normalize('NFKC');
  // Seats are whole, so three digits after a mark are thousands in any language.
  const isGrouped = /^\d{1,3}([., '’]\d{3})+$/.test(text);
  const plain = isGrouped ? text.replace(/\D/g, '') : text.replace(',', '.');
  const seats = /^\+?\d[\d.]*(e\+?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  if (Number.isInteger(seats) && seats <= eventLimits.capacity) return seats;
  note('import_bad_capacity', { value: excerpt(cell) });
  return null;
}

export function rowDetails(
  cells: Cells,
  conventions: Conventions,
  note: Note,
  reading: Reading,
): Details {
  const place = (['location', 'address', 'city', 'country'] as const).map(cells).filter(Boolean);
  const raw = {
    title: cells('title'),
    summary: cells('summary'),
    description: cells('description'),
    location: [...new Set(place)].join(', '),
    url: cells('url'),
    onlineUrl: cells('onlineUrl'),
    topics: cells('topics').split(/[,;|\n]/, 100),
    capacity: capacityOf(cells('capacity'), note),
    status: statusOf(cells, conventions, note),
    isPrivate: isTicked(cells('private')),
  };
  return detailsOf(raw, note, reading);
}
