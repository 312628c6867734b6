import { Temporal } from 'temporal-polyfill';
import { WINDOWS_TO_IANA_MAP } from 'windows-iana';
import type { Budget } from '@/lib/workflows/import/budget';
import { clockTimeOf, type Wall } from '@/lib/workflows/import/times';
import { DAY, HOUR } from '@/lib/platform/time/clock-time';

export interface Zone {
  /** A time that the clocks skip or repeat is read with the offset from before the change. */
  instantOf(wall: Wall): number;
  /** The IANA zone in which to show an event at this instant. */
  nameAt(instant: number): string;
}

/** What it takes out of a file's budget to ask for a zone's offset. */
export const LOOKUP_STEPS = 2000;

export function offsetIn(name: string, instant: number): number {
  const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(name);
  return zoned.offsetNanoseconds / 1e6;
}

export function namedZone(name: string): Zone {
  return {
    instantOf: (wall) =>
      Temporal.PlainDateTime.from(new Date(wall).toISOString().slice(0, -1)).toZonedDateTime(name)
        .epochMilliseconds,
    nameAt: () => name,
  };
}

export function wallIn(zone: Zone, instant: number): Wall {
  const offsetAt = (wall: Wall) => wall - zone.instantOf(wall);
  return instant + offsetAt(instant + offsetAt(instant));
}

/** The main zone of each Windows zone: one well-known place for every set of rules. */
export const windowsZones = new Map<string, string>(
  WINDOWS_TO_IANA_MAP.filter(({ territory }) => territory === '001').map(
    ({ windowsName, iana }) => [windowsName.toLowerCase(), iana[0]],
  ),
);

/** Where several places share their rules, these are the names that people expect. */
const familiar = [
  ...['UTC', 'Europe/London', 'Europe/Berlin', 'Europe/Athens', 'America/New_York'],
  ...['America/Chicago', 'America/Denver', 'America/Los_Angeles', 'Asia/Kolkata', 'Asia/Tokyo'],
];

/** The signs of the Etc zones are the reverse of everyone else's. */
function etcZone(offset: number): string | undefined {
  const hours = offset / HOUR;
  if (hours === 0) return 'UTC';
  if (Number.isInteger(hours) && hours >= -12 && hours <= 14)
    return `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
}

let offTheHour: string[] | undefined;

/** The few places whose clocks are not a whole number of hours from UTC. */
function zonesOffTheHour(): string[] {
  const isOff = (name: string) => offsetIn(name, Date.UTC(2024, 6)) % HOUR !== 0;
  return (offTheHour ??= [...familiar, ...windowsZones.values()].filter(isOff));
}

/** "+02:00", shown in the `preferred` zone where that agrees. */
export function fixedZone(offset: number, preferred?: string): Zone {
  return {
    instantOf: (wall) => wall - offset,
    nameAt(instant) {
      const agrees = (name: string) => offsetIn(name, instant) === offset;
      if (preferred && agrees(preferred)) return preferred;
      return etcZone(offset) ?? zonesOffTheHour().find(agrees) ?? 'UTC';
    },
  };
}

/** A zone known only by its offsets. It is shown as a place that has the same ones that year. */
export function unnamedZone(
  offsetAt: (wall: Wall) => number,
  hints: string[],
  budget: Budget,
): Zone {
  const names = new Map<string, string | undefined>();
  function lookalike(year: string) {
    const noons = Array.from({ length: 52 }, (_, n) => Date.parse(year) + (n * 7 + 0.5) * DAY);
    const agrees = (name: string, wall: Wall) => {
      budget.spend(LOOKUP_STEPS);
      return offsetIn(name, wall - offsetAt(wall)) === offsetAt(wall);
    };
    return [...hints, ...familiar, ...windowsZones.values()].find((name) =>
      noons.every((wall) => agrees(name, wall)),
    );
  }
  return {
    instantOf: (wall) => wall - offsetAt(wall),
    nameAt(instant) {
      const year = clockTimeOf(instant).slice(0, 4);
      if (!names.has(year)) names.set(year, lookalike(year));
      return names.get(year) ?? fixedZone(offsetAt(instant)).nameAt(instant);
    },
  };
}
