import type { Rule } from '@/lib/features/calendar/rule-parts';
import { importLimits } from '@/lib/workflows/import/limits';
import { badEntry } from '@/lib/workflows/import/problems';
import type { Reading } from '@/lib/workflows/import/reading';
import {
  expand,
  parseRule,
  seriesStarts,
  windowOf,
  withinLimit,
} from '@/lib/workflows/import/rule';
import { dateOf, type Wall } from '@/lib/workflows/import/times';
import { LOOKUP_STEPS, wallIn } from '@/lib/workflows/import/zones/zone';
import { DAY, HOUR } from '@/lib/platform/time/clock-time';
import { onClockOf, type Entry, type Timing } from './entry';
import { datesIn } from './lines';
import { midnightOf, parseDuration, parseTime, type Length } from './values';

const MAX_RULES = 10;
const MAX_LISTED_DATES = 5 * importLimits.occurrences;

/** The last clock time at which an occurrence may start. */
export function untilOf({ UNTIL }: Rule, series: Timing): Wall {
  if (!UNTIL) return Infinity;
  const until = parseTime(UNTIL);
  if (until.isDate) return until.wall + DAY - 1;
  if (series.allDay) {
    // 04:59:59 in UTC is the last second of the day before, somewhere to the west.
    const endsDay = until.offset === 0 && (until.wall + 1000) % HOUR === 0;
    const wall = until.wall + (endsDay ? 1000 : 0);
    return onClockOf(series, { ...until, wall, zone: null }) - (endsDay ? 1 : 0);
  }
  return until.offset === null ? until.wall : wallIn(series.zone, until.wall - until.offset);
}

/** The items of every RDATE or EXDATE, with the length that a period gives itself. */
function listedDates({ event, zones }: Entry, name: string, series: Timing, { budget }: Reading) {
  const items = datesIn(event.all(name), MAX_LISTED_DATES);
  if (!items) throw badEntry('import_rule_too_dense', { max: importLimits.occurrences });

  return items.map(({ property, item }) => {
    const [from = '', to] = item.split('/');
    const time = zones.timeOf(property, from);
    budget.spend(time.zone && time.zone !== series.zone ? LOOKUP_STEPS : 100);
    let length: Length | undefined;
    if (to?.includes('P')) length = parseDuration(to);
    else if (to) length = { days: 0, elapsed: parseTime(to).wall - time.wall };
    return { wall: onClockOf(series, time), isDate: time.isDate, length };
  });
}

/** When a series takes place within the window, before any changed occurrence is applied. */
export function seriesDates(entry: Entry, series: Timing, reading: Reading) {
  const note = reading.noteAt(entry.place);
  const [from, to] = windowOf(reading);
  const rules = (name: string) => {
    const written = new Set(entry.event.all(name).map(({ value }) => value.trim()));
    written.delete('');
    if (written.size > MAX_RULES)
      throw badEntry('import_rule_too_dense', { max: importLimits.occurrences });
    return [...written].map(parseRule);
  };

  const added = listedDates(entry, 'RDATE', series, reading);
  const generated = rules('RRULE').flatMap((rule) =>
    seriesStarts(rule, series.start, untilOf(rule, series), reading, note),
  );
  reading.budget.spend(generated.length * 10);
  const all = [series.start, ...added.map(({ wall }) => wall), ...generated]
    .map((wall) => (series.allDay ? midnightOf(wall) : wall))
    .filter((wall) => wall >= from && wall <= to);

  const exceptions = listedDates(entry, 'EXDATE', series, reading);
  const excludedDays = new Set(
    exceptions.filter(({ isDate }) => isDate).map(({ wall }) => midnightOf(wall)),
  );
  const excludedTimes = new Set([
    ...exceptions.map(({ wall }) => wall),
    ...rules('EXRULE').flatMap((rule) =>
      expand(rule, series.start, [from, Math.min(to, untilOf(rule, series))], reading),
    ),
  ]);

  // An exception with the wrong hour excludes nothing, though its author surely meant it to.
  const [times, days] = [new Set(all), new Set(all.map(midnightOf))];
  const missed = exceptions.find(
    ({ wall, isDate }) => !isDate && !times.has(wall) && days.has(midnightOf(wall)),
  );
  if (missed) note('import_exception_missed', { date: dateOf(missed.wall) });

  return {
    starts: withinLimit(all, note),
    isExcluded: (wall: Wall) => excludedTimes.has(wall) || excludedDays.has(midnightOf(wall)),
    lengths: new Map(added.map(({ wall, length }) => [wall, length])),
  };
}
