import type { ColumnRole } from '@/lib/workflows/import/limits';
import { badEntry, excerpt, type Note } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { allDayTimes, clockTimeOf, timedTimes, type Wall } from '@/lib/workflows/import/times';
import { zoneCalled } from '@/lib/workflows/import/zones/names';
import { namedZone, type Zone } from '@/lib/workflows/import/zones/zone';
import { DAY, HOUR, instantsAt } from '@/lib/platform/time/clock-time';
import { parseLength } from './clock';
import { wallOfDate, type DateOrder, type WrittenDate } from './dates';
import { parseMoment, type Moment } from './moments';
import { isTicked } from './row-details';

export type Cells = (role: ColumnRole) => string;

export interface Conventions {
  order: DateOrder;
  /** Every time in the date columns is midnight, which is how programs write a plain date. */
  hasOnlyMidnights: boolean;
  /** Of a bare number in the duration column, if its header says. */
  durationUnit: number | null;
}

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

function momentIn(cell: string, code: 'import_bad_date' | 'import_bad_time'): Moment {
  const moment = parseMoment(cell);
  if (!moment) throw badEntry(code, { value: excerpt(cell) });
  return moment;
}

function dayOf(date: WrittenDate | undefined, cell: string, order: DateOrder): Wall {
  const wall = date ? wallOfDate(date, order) : null;
  if (wall === null) throw badEntry('import_bad_date', { value: excerpt(cell) });
  return wall;
}

/** The time column speaks for the time, as a date column often carries a meaningless midnight. */
function writtenTimes(cells: Cells, { order, hasOnlyMidnights }: Conventions) {
  if (!cells('start')) throw badEntry('import_no_start');
  const dateCell = (role: ColumnRole): Moment => {
    const moment = momentIn(cells(role), 'import_bad_date');
    return hasOnlyMidnights && moment.date
      ? { date: moment.date, endDate: moment.endDate }
      : moment;
  };
  const [start, end] = [dateCell('start'), dateCell('end')];
  const [from, to] = [
    momentIn(cells('startTime'), 'import_bad_time'),
    momentIn(cells('endTime'), 'import_bad_time'),
  ];
  // Excel gives a bare time a date in 1899 or 1900.
  const real = (date?: WrittenDate) => (date && date.year > 1904 ? date : undefined);
  const lastDate = end.date ?? real(to.date) ?? start.endDate;
  return {
    firstDay: dayOf(real(from.date) ?? start.date, cells('start'), order),
    lastDay: lastDate ? dayOf(lastDate, cells('end') || cells('start'), order) : null,
    time: from.time ?? start.time,
    endTime: to.time ?? end.time ?? from.endTime ?? start.endTime,
    zone: from.zone ?? start.zone,
    endZone: to.zone ?? end.zone,
  };
}

function zoneOf(written: string, shown: string | undefined, reading: Reading): Zone {
  return zoneCalled(written, shown) ?? namedZone(reading.replaceZone(written));
}

/** A time that ends in "Z" is an instant, which says nothing about where the event is. */
function zoneAfterTime(written: string, shown: string | undefined, reading: Reading): Zone {
  const zone = zoneOf(written, shown, reading);
  return written === 'z' ? { ...zone, nameAt: () => shown ?? 'UTC' } : zone;
}

function endOf(start: Wall, firstDay: Wall, lastDay: Wall | null, endTime?: number): Wall | null {
  if (endTime === undefined) return lastDay === null || lastDay === firstDay ? null : lastDay + DAY;
  const end = (lastDay ?? firstDay) + endTime;
  // "22:00 to 02:00" runs past midnight. "19:00 to 9:00" more likely lacks a "pm", and is refused.
  return lastDay === null && end < start && end + DAY - start <= 12 * HOUR ? end + DAY : end;
}

export function spanOf(cells: Cells, conventions: Conventions, reading: Reading): Span {
  const written = writtenTimes(cells, conventions);
  const { firstDay, lastDay, time, endTime } = written;
  const allDay = isTicked(cells('allDay')) || time === undefined;

  const own = reading.options.timeZone ?? reading.options.homeZone;
  const stated = cells('timeZone') ? zoneOf(cells('timeZone'), own, reading) : null;
  const shown = stated?.nameAt(firstDay) ?? own;
  const zone = written.zone
    ? zoneAfterTime(written.zone, shown, reading)
    : (stated ?? namedZone(reading.assumeZone(!allDay)));
  const endZone = written.endZone ? zoneAfterTime(written.endZone, shown, reading) : zone;

  if (allDay) {
    if (time === undefined && endTime && !isTicked(cells('allDay')))
      throw badEntry('end_kind_differs');
    // Outlook ends an all-day event at the midnight after its last day.
    const isExclusive =
      cells('endTime') !== '' && endTime === 0 && lastDay !== null && lastDay > firstDay;
    return {
      start: firstDay,
      end: isExclusive ? lastDay - DAY : lastDay,
      length: null,
      allDay,
      zone,
      endZone,
    };
  }

  const start = firstDay + time;
  const end = endOf(start, firstDay, lastDay, endTime);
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
