import { Temporal } from 'temporal-polyfill';
import { changesAt } from './next-change';

// A "date" is 2027-03-14 and a "clock time" is 2027-03-14T18:30. Neither names a zone.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

function exists(clockTime: string): boolean {
  const parsed = new Date(`${clockTime}Z`);
  return !Number.isNaN(parsed.getTime()) && parsed.toISOString().startsWith(clockTime);
}

export function isDate(text: string): boolean {
  return /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && exists(`${text}T00:00`);
}

export function isClockTime(text: string): boolean {
  return /^(19|2\d)\d\d-\d\d-\d\dT\d\d:\d\d$/.test(text) && exists(text);
}

/** The IANA name in its proper case, or null. A bare offset is refused: it has no summer time. */
export function toTimeZone(name: string): string | null {
  if (!/^[a-z][\w+\-/]*$/i.test(name)) return null;
  try {
    return Temporal.Now.zonedDateTimeISO(name).timeZoneId;
  } catch {
    return null;
  }
}

/**
 * The instants at which the clocks of a zone show a time: usually one, none in the hour that is
 * skipped in spring, and two in the hour that is repeated in autumn.
 */
export function instantsAt(clockTime: string, timeZone: string): Date[] {
  const plain = Temporal.PlainDateTime.from(clockTime);
  const candidates = (['earlier', 'later'] as const)
    .map((disambiguation) => plain.toZonedDateTime(timeZone, { disambiguation }))
    .filter((zoned) => zoned.toPlainDateTime().equals(plain))
    .map((zoned) => zoned.epochMilliseconds);
  return [...new Set(candidates)].map((milliseconds) => new Date(milliseconds));
}

export function startOfDay(date: string, timeZone: string): Date {
  return new Date(Temporal.PlainDate.from(date).toZonedDateTime(timeZone).epochMilliseconds);
}

export function clockTimeAt(instant: Date, timeZone: string): string {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainDateTime()
    .toString({ smallestUnit: 'minute' });
}

export const dateAt = (instant: Date, timeZone: string) =>
  clockTimeAt(instant, timeZone).slice(0, 10);

export function todayInUtc(): string {
  const today = new Date().toISOString().slice(0, 10);
  changesAt(Date.parse(today) + DAY);
  return today;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

export const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / DAY;

/** An instant as the API writes it: UTC, to the second. */
export function toIso(instant: Date): string {
  return `${instant.toISOString().slice(0, 19)}Z`;
}

/** The zones that a form offers. */
export function timeZoneNames(): string[] {
  return [...Intl.supportedValuesOf('timeZone'), 'UTC'];
}

/**
 * Moves a time that is skipped in spring forward by the gap, such as 02:30 to 03:30. Others stay.
 */
export function existingClockTime(clockTime: string, timeZone: string): string {
  const zoned = Temporal.PlainDateTime.from(clockTime).toZonedDateTime(timeZone);
  return zoned.toPlainDateTime().toString({ smallestUnit: 'minute' });
}
