import { eventLimits } from '@/lib/features/events/limits';
import { detailsOf, type Details } from '@/lib/workflows/import/details';
import { badEntry, excerpt, type Note } from '@/lib/workflows/import/problems';
import { fold } from './headers';
import type { Cells } from './row-times';

const yes = /^(true|yes|y|1|x|on|wahr|ja|j|ein|checked)$/;
export const no = /^(|false|no|n|0|off|none|never|falsch|nein|aus|keine|nie|unchecked)$/;

export function isTicked(cell: string): boolean {
  if (yes.test(fold(cell)) || /^[✓✔☑✅]/u.test(cell)) return true;
  if (no.test(fold(cell))) return false;
  throw badEntry('import_not_yes_or_no', { value: excerpt(cell) });
}

const statuses: [RegExp, Details['status']][] = [
  [
    /^(|1|publish(ed)?|public|live|confirmed|scheduled|active|tentative|veroeffentlicht|bestaetigt|geplant|aktiv)$/,
    'published',
  ],
  [/^(cancell?ed|abgesagt|storniert|entfaellt|faelltaus)$/, 'cancelled'],
  [/^(0|draft|pending|private|future|trash|entwurf|privat)$/, 'draft'],
];

/** Nothing is published on the strength of a word that is not understood. */
function statusOf(cell: string, note: Note): Details['status'] {
  const status = statuses.find(([words]) => words.test(fold(cell)))?.[1];
  if (!status) note('import_bad_status', { value: excerpt(cell) });
  return status ?? 'draft';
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

export function rowDetails(cells: Cells, note: Note): Details {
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
    status: statusOf(cells('status'), note),
    isPrivate: isTicked(cells('private')),
  };
  return detailsOf(raw, note);
}
