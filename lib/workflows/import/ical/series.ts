import type { Details } from '@/lib/workflows/import/details';
import { giveWay } from '@/lib/workflows/import/pace';
import type { Place } from '@/lib/workflows/import/problems';
import type { PlannedEvent, Reading } from '@/lib/workflows/import/reading';
import { occurrenceNames, windowOf } from '@/lib/workflows/import/rule';
import type { Wall } from '@/lib/workflows/import/times';
import { onClockOf, timesOf, timingOf, type Entry, type Timing } from './entry';
import { entryDetails } from './entry-details';
import { parameterOf } from './lines';
import { seriesDates } from './series-dates';
import { midnightOf } from './values';

interface Version {
  place: Place;
  details: Details;
  timing: Timing;
}

/** An entry with a RECURRENCE-ID. */
interface Change extends Version {
  original: Wall;
  /** Whether it also applies to every later occurrence. */
  isOnward: boolean;
}

export function planOf({ place, details, timing }: Version, id: string | null): PlannedEvent {
  return { place, id, details, timesOf: () => timesOf(timing) };
}

export function versionOf(entry: Entry, reading: Reading, series?: Entry): Version {
  reading.budget.earn();
  const timing = timingOf(entry, reading);
  return { place: entry.place, timing, details: entryDetails(entry, reading, series) };
}

/** The changes by the start that they replace. Of two for one occurrence, the later one holds. */
async function changesOf(entries: Entry[], series: Entry, timing: Timing, reading: Reading) {
  const changes = new Map<Wall, Change | null>();
  for (const entry of entries) {
    await giveWay();
    const property = entry.event.one('RECURRENCE-ID');
    const original = reading.attempt(
      entry.place,
      () => property && onClockOf(timing, entry.zones.timeOf(property)),
    );
    if (!property || original === undefined) continue;
    const version = reading.attempt(entry.place, () => versionOf(entry, reading, series));
    if (
      version &&
      !entry.event.one('DTEND') &&
      !entry.event.one('DURATION') &&
      version.timing.allDay === timing.allDay
    )
      version.timing.length = timing.length;
    const isOnward = /^thisandfuture$/i.test(parameterOf(property, 'RANGE') ?? '');
    // A change that cannot be read still says that the original no longer holds.
    changes.set(original, version ? { ...version, original, isOnward } : null);
  }
  return changes;
}

/** Some producers name the occurrence by its midnight, or by the hour that the series once had. */
function alignByDay(changes: Map<Wall, Change | null>, starts: Wall[]): void {
  const byDay = new Map(starts.map((start) => [midnightOf(start), start]));
  if (byDay.size < starts.length) return;
  for (const [original, change] of [...changes]) {
    const start = byDay.get(midnightOf(original));
    if (start === undefined || start === original) continue;
    changes.delete(original);
    if (!changes.has(start)) changes.set(start, change && { ...change, original: start });
  }
}

/** Adds each occurrence of a series as an event of its own. `changed` is oldest first. */
export async function readSeries(
  series: Entry,
  changed: Entry[],
  id: string | null,
  reading: Reading,
) {
  reading.hasSeries = true;
  const read = reading.attempt(series.place, () => {
    const version = versionOf(series, reading);
    // A fault that every occurrence would have is reported once.
    timesOf({ ...version.timing, start: Math.max(version.timing.start, Date.UTC(1970, 0)) });
    return { version, ...seriesDates(series, version.timing, reading) };
  });
  if (!read) {
    for (const { place } of changed) reading.skip(place, { code: 'import_series_skipped' });
    return;
  }

  const { version, starts, isExcluded, lengths } = read;
  const changes = await changesOf(changed, series, version.timing, reading);
  alignByDay(changes, starts);
  const originals = [...new Set([...starts, ...changes.keys()])].sort((a, b) => a - b);
  const [nameOf, isRegular] = [occurrenceNames(originals), new Set(starts)];
  const [from, to] = windowOf(reading);
  let basis = { ...version, original: version.timing.start };
  let found = 0;

  for (const original of originals) {
    await giveWay();
    const change = changes.get(original);
    if (change?.isOnward) basis = change;
    const start = basis.timing.start + (original - basis.original);
    const length = lengths.get(original) ?? basis.timing.length;
    const occurrence = change ?? { ...basis, timing: { ...basis.timing, start, length } };
    const isInWindow = occurrence.timing.start >= from && occurrence.timing.start <= to;
    if (change === null || !(isRegular.has(original) || isInWindow)) continue;

    found++;
    const event = planOf(occurrence, id && `${id} ${nameOf(original)}`);
    reading.plan({ ...event, isExcluded: !change && isExcluded(original) });
  }
  const { from: first, until } = reading.options;
  if (found === 0)
    reading.skip(series.place, { code: 'import_series_outside', values: { from: first, until } });
}
