import { badEntry, excerpt, type Note } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { allDayTimes, clockTimeOf, timedTimes, type Wall } from '@/lib/workflows/import/times';
import { zoneCalled } from '@/lib/workflows/import/zones/names';
import { namedZone, type Zone } from '@/lib/workflows/import/zones/zone';
import { DAY, HOUR, instantsAt } from '@/lib/platform/time/clock-time';
import { daysOf } from './all-day';
import { parseLength } from './clock';
import type { Conventions } from './conventions';
import { isTicked } from './flags';
import type { Cells } from './sheet';
import { writtenTimes, type WrittenTimes } from './written-times';

export interface Span {
  start: Wall;
  /** For an all-day event, its last day. */
  end: Wall | null;
  /** Elapsed time, where that is given instead of an end. */
  length: number | null;
  allDay: boolean;
  zone: Zone;
  endZone: Zone;
}

function zoneOf(written: string, shown: string | undefined, reading: Reading): Zone {
  return zoneCalled(written, shown, reading) ?? namedZone(reading.replaceZone(written));
}

/** A time that ends in "Z" is an instant, which says nothing about where the event is. */
function zoneAfterTime(written: string, shown: string | undefined, reading: Reading): Zone {
  const zone = zoneOf(written, shown, reading);
  return written === 'z' ? { ...zone, nameAt: () => shown ?? 'UTC' } : zone;
}

function endOf(start: Wall, { firstDay, lastDay, endTime, isEndSure }: WrittenTimes): Wall | null {
  if (endTime === undefined) return lastDay === null || lastDay === firstDay ? null : lastDay + DAY;
  const end = (lastDay ?? firstDay) + endTime;
  // "22:00 to 02:00" runs past midnight. "19:00 to 9:00" more likely lacks a "pm", and is refused.
  const isNight = end + DAY - start <= 12 * HOUR || (isEndSure && endTime <= 6 * HOUR);
  return lastDay === null && end < start && isNight ? end + DAY : end;
}

export function spanOf(cells: Cells, conventions: Conventions, reading: Reading, note: Note): Span {
  const written = writtenTimes(cells, conventions);
  const { firstDay, time } = written;
  const allDay = isTicked(cells('allDay')) || time === undefined;

  const own = reading.options.timeZone ?? reading.options.homeZone;
  const stated = cells('timeZone') ? zoneOf(cells('timeZone'), own, reading) : null;
  const shown = stated?.nameAt(firstDay) ?? own;
  const zone = written.zone
    ? zoneAfterTime(written.zone, shown, reading)
    : (stated ?? namedZone(reading.assumeZone(!allDay)));
  const endZone = written.endZone ? zoneAfterTime(written.endZone, shown, reading) : zone;

  if (allDay) {
    const [start, end] = daysOf(written, cells, note);
    return { start, end, length: null, allDay, zone, endZone };
  }

  const start = firstDay + time;
  const end = endOf(start, written);
  const lasts = end === null ? cells('duration') : '';
  const length = lasts ? parseLength(lasts, conventions.durationUnit) : null;
  if (lasts && length === null) throw badEntry('import_bad_duration', { value: excerpt(lasts) });
  return { start, end, length, allDay, zone, endZone };
}

/** A person who types a time that the clocks skip has made a mistake, which is not for us to mend. */
function instantOf(wall: Wall, zone: Zone, note: Note): number {
  const instant = zone.instantOf(wall);
  if (zone.instantOf(wall + 3 * HOUR) - zone.instantOf(wall - 3 * HOUR) === 6 * HOUR)
    return instant;
  const [clockTime, timeZone] = [clockTimeOf(wall), zone.nameAt(instant)];
  const values = { time: clockTime.slice(11), timeZone };
  const { length } = instantsAt(clockTime, timeZone);
  if (length === 0) throw badEntry('time_skipped', values);
  if (length === 2) note('import_first_of_two', values);
  return instant;
}

export function timesOfSpan({ start, end, length, allDay, zone, endZone }: Span, note: Note) {
  if (allDay) return allDayTimes(start, end, zone.nameAt(start));
  const startsAt = instantOf(start, zone, note);
  const endsAt = end !== null ? instantOf(end, endZone, note) : length && startsAt + length;
  return timedTimes(startsAt, endsAt || null, zone.nameAt(startsAt));
}
