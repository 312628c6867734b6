import type { EventInput } from '@/lib/events/schema';
import { addDays, DAY, existingClockTime, instantsAt, isDate } from '@/lib/time/clock-time';

export const timeFields = ['start', 'end', 'registrationOpens', 'registrationCloses'] as const;

/**
 * An event moved by the days between two dates, with its clock times kept. Nobody is there to ask,
 * so a skipped time moves forward with the clocks, and one that occurs twice means the first.
 */
export function movedBy(input: EventInput, from: string, to: string): EventInput {
  const days = (Date.parse(to) - Date.parse(from)) / DAY;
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
