import { invalidField } from '@/lib/platform/http/refusal';
import { clockTimeAt, existingClockTime, instantsAt, isDate } from '@/lib/platform/time/clock-time';
import { salesMovedWith } from './sale';
import { isOver, overAt, type Schedule } from './schedule';
import type { EventInput } from './schema';

export const windowFields = ['registrationOpens', 'registrationCloses'] as const;

const onTheClock = (time: string) => Date.parse(isDate(time) ? time : `${time}Z`);

/** The times at which registration opens and closes, as far from a new start as from the old. */
export function windowMovedWith(before: EventInput, after: EventInput): Partial<EventInput> {
  // An all-day event has no time of day to measure from.
  const precision = isDate(before.start) || isDate(after.start) ? 10 : 16;
  const shift =
    onTheClock(after.start.slice(0, precision)) - onTheClock(before.start.slice(0, precision));
  const moved: Partial<EventInput> = {};
  for (const field of windowFields) {
    const time = before[field];
    if (!time || shift === 0) continue;
    const shifted = new Date(onTheClock(time) + shift).toISOString().slice(0, 16);
    moved[field] = existingClockTime(shifted, after.timeZone);
    if (instantsAt(shifted, after.timeZone).length > 1)
      moved.repeatedHour = after.repeatedHour ?? 'first';
  }
  return moved;
}

/**
 * An edited event with its window moved along, except for the times that the edit itself changes.
 * Postponing an event does not shut a registration that has already opened.
 */
export function withMovedWindow(before: EventInput & Schedule, after: EventInput) {
  const moved = windowMovedWith(before, after);
  for (const field of windowFields) if (after[field] !== before[field]) delete moved[field];
  const now = new Date();
  const hasOpened = before.opensAt && before.opensAt <= now && !isOver(before);
  if (hasOpened && (moved.registrationOpens ?? '') > clockTimeAt(now, after.timeZone))
    delete moved.registrationOpens;
  return { ...after, ...moved, ticketTypes: salesMovedWith(before, after) };
}

export function opensTooLate(event: EventInput & Schedule): boolean {
  return event.opensAt !== null && event.opensAt >= overAt(event);
}

/** Not part of `scheduleOf`: a stored event may have such a window, and must stay editable. */
export function refuseImpossibleWindow(event: EventInput & Schedule): void {
  if (opensTooLate(event)) throw invalidField('registrationOpens', 'opens_after_end');
}
