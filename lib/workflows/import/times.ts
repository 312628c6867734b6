import { scheduleOf } from '@/lib/features/events/schedule';
import { eventInput, type EventInput, type whenFields } from '@/lib/features/events/schema';
import { isRefusal } from '@/lib/platform/http/refusal';
import { clockTimeAt, isDate, MINUTE } from '@/lib/platform/time/clock-time';
import { badEntry } from './problems';

export type Times = Pick<EventInput, (typeof whenFields)[number]>;

/**
 * What a clock shows, as the milliseconds that it would be in UTC. Adding days to it keeps the
 * time of day, whatever the clocks do in between.
 */
export type Wall = number;

export const wallOf = (dateOrClockTime: string): Wall =>
  Date.parse(dateOrClockTime.length > 10 ? `${dateOrClockTime}Z` : dateOrClockTime);

export const clockTimeOf = (wall: Wall) => new Date(wall).toISOString().slice(0, 16);

export const dateOf = (wall: Wall) => clockTimeOf(wall).slice(0, 10);

function checkedDateOf(wall: Wall): string {
  const date = new Date(wall).toJSON()?.slice(0, 10) ?? '';
  if (!isDate(date)) throw badEntry('import_year_out_of_range');
  return date;
}

const defaults = eventInput.parse({ title: '-', start: '2000-01-01', timeZone: 'UTC' });
const schedule = (times: Times) => scheduleOf({ ...defaults, ...times });

/** `last` is inclusive. */
export function allDayTimes(first: Wall, last: Wall | null, timeZone: string) {
  const end = last === null ? null : checkedDateOf(last);
  const times: Times = { start: checkedDateOf(first), end, timeZone, repeatedHour: null };
  return { times, startsAt: schedule(times).startsAt.getTime() };
}

/** The clock times that name these instants, to the minute. */
export function timedTimes(from: number, to: number | null, zone: string) {
  const toMinute = (instant: number) => Math.floor(instant / MINUTE) * MINUTE;
  const [startsAt, endsAt] = [toMinute(from), to === null ? null : toMinute(to)];
  for (const instant of [startsAt, endsAt ?? startsAt]) checkedDateOf(instant);
  if (endsAt !== null && endsAt < startsAt) throw badEntry('end_before_start');

  const timesIn = (timeZone: string, repeatedHour: Times['repeatedHour']): Times => ({
    start: clockTimeAt(new Date(startsAt), timeZone),
    end: endsAt === null ? null : clockTimeAt(new Date(endsAt), timeZone),
    timeZone,
    repeatedHour,
  });
  for (const repeatedHour of [null, 'first', 'second'] as const) {
    const times = timesIn(zone, repeatedHour);
    try {
      const found = schedule(times);
      if (+found.startsAt === startsAt && (endsAt === null || +found.endsAt === endsAt))
        return { times, startsAt };
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
  // It starts in the first 02:30 of an autumn night and ends in the second, which only UTC can
  // say. Any other fault is the same in UTC, and is thrown here.
  const times = timesIn('UTC', null);
  schedule(times);
  return { times, startsAt };
}
