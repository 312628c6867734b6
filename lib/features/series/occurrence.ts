import { joinRule, weekdays } from '@/lib/features/calendar/rule-parts';
import type { EventInput } from '@/lib/features/events/schema';
import {
  addDays,
  DAY,
  existingClockTime,
  instantsAt,
  isDate,
} from '@/lib/platform/time/clock-time';
import { partsOf } from './rule';

const timeFields = ['start', 'end', 'registrationOpens', 'registrationCloses'] as const;

const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / DAY;

/**
 * An event moved by the days between two dates, with its clock times kept. Nobody is there to ask,
 * so a skipped time moves forward with the clocks, and one that occurs twice means the first.
 */
export function movedBy(input: EventInput, from: string, to: string): EventInput {
  const days = daysBetween(from, to);
  if (days === 0) return input;
  const moved = { ...input };
  for (const field of timeFields) {
    const time = input[field];
    if (!time) continue;
    const shifted = addDays(time.slice(0, 10), days) + time.slice(10);
    moved[field] = isDate(shifted) ? shifted : existingClockTime(shifted, input.timeZone);
  }
  if (moved.end && moved.end < moved.start) moved.end = moved.start;
  const isRepeated = (time: string | null) =>
    time && !isDate(time) && instantsAt(time, input.timeZone).length > 1;
  return {
    ...moved,
    repeatedHour: timeFields.some((field) => isRepeated(moved[field])) ? 'first' : null,
  };
}

/** How a daily or weekly rule reads once its dates have moved by the days between two dates. */
export function ruleMovedBy(repeat: string, from: string, to: string): string {
  const days = daysBetween(from, to);
  if (days === 0) return repeat;
  const rule = partsOf(repeat);
  const moved = (names: string) =>
    names.replace(/[A-Z]{2}/g, (name) => weekdays.at((weekdays.indexOf(name) + days) % 7) ?? name);
  if (rule.BYDAY) rule.BYDAY = moved(rule.BYDAY);
  // Where weeks are skipped, the days that shared a week must still share one.
  if (rule.WKST || (Number(rule.INTERVAL) > 1 && rule.BYDAY?.includes(',')))
    rule.WKST = moved(rule.WKST ?? 'MO');
  if (rule.UNTIL) {
    const date = rule.UNTIL.replace(/(....)(..)(..).*/, '$1-$2-$3');
    rule.UNTIL = addDays(date, days).replaceAll('-', '') + rule.UNTIL.slice(8);
  }
  return joinRule(rule);
}
