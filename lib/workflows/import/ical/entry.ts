import { ownProperties } from '@/lib/features/calendar/own-properties';
import { badEntry, excerpt, type Place } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import { allDayTimes, timedTimes, type Wall } from '@/lib/workflows/import/times';
import { namedZone, wallIn, type Zone } from '@/lib/workflows/import/zones/zone';
import { DAY, MINUTE, toTimeZone } from '@/lib/platform/time/clock-time';
import type { Component } from './component';
import { midnightOf, parseDuration, type Length } from './values';
import type { ZonedTime, Zones } from './zones';

/** A VEVENT with the calendar that it stands in. */
export interface Entry {
  event: Component;
  calendar: Component;
  zones: Zones;
  place: Place;
}

export interface Timing {
  start: Wall;
  zone: Zone;
  allDay: boolean;
  /** Null if it has no end. */
  length: Length | null;
}

function allDayLength(start: Wall, end: ZonedTime | undefined, duration?: Length): Length {
  const days = end
    ? Math.ceil((end.wall - start) / DAY)
    : (duration?.days ?? 0) + Math.ceil((duration?.elapsed ?? 0) / DAY);
  if (days < 0) throw badEntry('end_before_start');
  // The end is exclusive, but some producers repeat the start for a single day.
  return { days: Math.max(days, 1), elapsed: 0 };
}

function timedLength(start: Wall, zone: Zone, end: ZonedTime): Length | null {
  // A date as the end of a timed event says nothing more if it is the day of the start.
  if (end.isDate && end.wall === midnightOf(start)) return null;
  return { days: 0, elapsed: (end.zone ?? zone).instantOf(end.wall) - zone.instantOf(start) };
}

export function timingOf({ event, zones }: Entry, reading: Reading): Timing {
  const [first, last, lasts] = ['DTSTART', 'DTEND', 'DURATION'].map((name) => event.one(name));
  const startProperty = first ?? event.one('RECURRENCE-ID');
  if (!startProperty) throw badEntry('import_no_start');
  if (event.all('DTSTART').some(({ value }) => value !== startProperty.value))
    throw badEntry('import_two_starts', { value: excerpt(startProperty.value) });
  const start = zones.timeOf(startProperty);
  const end = last && zones.timeOf(last);
  const duration = !end && lasts ? parseDuration(lasts.value) : undefined;

  const ownZone = toTimeZone(event.text(ownProperties.timeZone) ?? '');
  const isOpenEnded = event.one(ownProperties.openEnded) !== undefined;
  // Outlook writes some all-day events as midnight to midnight, with a flag.
  const allDay =
    start.isDate ||
    (/^true$/i.test(event.text('X-MICROSOFT-CDO-ALLDAYEVENT') ?? '') && start.wall % DAY === 0);

  const stated = start.zone ?? namedZone(ownZone ?? reading.assumeZone(!allDay, zones.home));
  const zone = ownZone ? { ...stated, nameAt: () => ownZone } : stated;
  const length = allDay
    ? allDayLength(start.wall, end, duration)
    : end
      ? timedLength(start.wall, zone, end)
      : (duration ?? null);
  return { start: start.wall, zone, allDay, length: isOpenEnded ? null : length };
}

export function timesOf({ start, zone, allDay, length }: Timing) {
  const startsAt = zone.instantOf(start);
  const name = zone.nameAt(startsAt);
  if (allDay) return allDayTimes(start, length && start + (length.days - 1) * DAY, name);
  const endsAt =
    length && (length.days ? zone.instantOf(start + length.days * DAY) : startsAt) + length.elapsed;
  return timedTimes(startsAt, endsAt, name);
}

/** What the clock of a series shows at a time that an EXDATE, RDATE or RECURRENCE-ID names. */
export function onClockOf(series: Timing, time: ZonedTime): Wall {
  if (time.isDate) return time.wall + (series.start - midnightOf(series.start));
  if (!series.allDay) {
    const isSameClock = !time.zone || time.zone === series.zone;
    return isSameClock ? time.wall : wallIn(series.zone, time.zone?.instantOf(time.wall) ?? 0);
  }
  // For an all-day series, Exchange writes a local midnight in UTC, which is an evening or a morning.
  const isShifted = time.offset === 0 && time.wall % (15 * MINUTE) === 0;
  return midnightOf(isShifted ? time.wall + DAY * (13 / 24) : time.wall);
}
