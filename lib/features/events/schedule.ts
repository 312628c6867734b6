import { invalidField } from '@/lib/platform/http/refusal';
import { addDays, DAY, HOUR, instantsAt, isDate, startOfDay } from '@/lib/platform/time/clock-time';
import { hasPassed } from '@/lib/platform/time/next-change';
import { eventLimits } from './limits';
import type { EventInput } from './schema';

/** How long lists and calendars take an event without an end to be. */
const ASSUMED_LENGTH_MS = 2 * HOUR;

export interface Schedule {
  allDay: boolean;
  startsAt: Date;
  /** Exclusive: for an all-day event, the midnight after its last day. */
  endsAt: Date;
  startDate: string;
  /** Inclusive. */
  endDate: string;
  opensAt: Date | null;
  closesAt: Date | null;
}

type Times = Pick<
  EventInput,
  'start' | 'end' | 'timeZone' | 'repeatedHour' | 'registrationOpens' | 'registrationCloses'
>;

function instantOf(field: string, clockTime: string, { timeZone, repeatedHour }: Times): Date {
  const [first, second] = instantsAt(clockTime, timeZone);
  const values = { time: clockTime.slice(11), timeZone };
  if (!first) throw invalidField(field, 'time_skipped', values);
  if (!second) return first;
  if (repeatedHour) return repeatedHour === 'first' ? first : second;

  const refusal = invalidField(field, 'time_repeated', values);
  Object.assign(refusal.details.fields ?? {}, { repeatedHour: { code: 'choose_hour' } });
  throw refusal;
}

function allDaySpan({ start, end, timeZone }: Times) {
  const endDate = end ?? start;
  return {
    startsAt: startOfDay(start, timeZone),
    endsAt: startOfDay(addDays(endDate, 1), timeZone),
    endDate,
  };
}

function timedSpan(times: Times) {
  const { start, end } = times;
  const startsAt = instantOf('start', start, times);
  const endsAt = end
    ? instantOf('end', end, times)
    : new Date(startsAt.getTime() + ASSUMED_LENGTH_MS);
  const lastDay = (end ?? start).slice(0, 10);
  // An evening that ends at midnight does not reach into the next day.
  const endsAtMidnight = end?.endsWith('T00:00') && end > start;
  return { startsAt, endsAt, endDate: endsAtMidnight ? addDays(lastDay, -1) : lastDay };
}

function registrationWindow(times: Times) {
  const { registrationOpens: opens, registrationCloses: closes } = times;
  const opensAt = opens ? instantOf('registrationOpens', opens, times) : null;
  const closesAt = closes ? instantOf('registrationCloses', closes, times) : null;
  if (opensAt && closesAt && closesAt <= opensAt)
    throw invalidField('registrationCloses', 'closes_before_opening');
  return { opensAt, closesAt };
}

/** Turns clock times into instants, or throws a 422 that says why they name none. */
export function scheduleOf(times: Times): Schedule {
  const { start, end } = times;
  const allDay = isDate(start);
  if (end && isDate(end) !== allDay) throw invalidField('end', 'end_kind_differs');
  if (end && end < start) throw invalidField('end', 'end_before_start');

  const span = allDay ? allDaySpan(times) : timedSpan(times);
  if (span.endsAt.getTime() - span.startsAt.getTime() > eventLimits.days * DAY + HOUR) {
    throw invalidField('end', 'event_too_long', { max: eventLimits.days });
  }
  return { allDay, startDate: start.slice(0, 10), ...span, ...registrationWindow(times) };
}

/** An event without an end may well go on all day, so until midnight it is not over. */
export function overAt({ end, endsAt, endDate, timeZone }: EventInput & Schedule): Date {
  const midnight = end === null && startOfDay(addDays(endDate, 1), timeZone);
  return midnight && midnight > endsAt ? midnight : endsAt;
}

export function isOver(event: EventInput & Schedule): boolean {
  // The first test spares the zone's arithmetic for every event that is still to come.
  return hasPassed(event.endsAt) && hasPassed(overAt(event));
}
