import { windowFields } from '@/lib/features/events/registration-window';
import { daysLater, withSaleTimes } from '@/lib/features/events/sale';
import type { EventDocument, EventInput, PlaceInSeries } from '@/lib/features/events/schema';
import {
  addDays,
  daysBetween,
  existingClockTime,
  instantsAt,
  isDate,
} from '@/lib/platform/time/clock-time';
import type { Series } from './schema';

const timeFields = ['start', 'end', ...windowFields] as const;

export const dayOf = ({ start }: Pick<EventInput, 'start'>) => start.slice(0, 10);

/** For a date that a rule makes: a skipped time moves with the clocks, and a repeated one is the first. */
export function withExistingTimes(input: EventInput): EventInput {
  const result = { ...input };
  let isRepeated = false;
  for (const field of timeFields) {
    const time = input[field];
    if (!time || isDate(time)) continue;
    const instants = instantsAt(time, input.timeZone);
    if (instants.length === 0) result[field] = existingClockTime(time, input.timeZone);
    isRepeated ||= instants.length > 1;
  }
  if (result.end && result.end < result.start) result.end = result.start;
  return { ...result, repeatedHour: isRepeated ? (input.repeatedHour ?? 'first') : null };
}

/** An event moved to start on another day, with its clock times kept. */
export function movedTo(input: EventInput, day: string): EventInput {
  const days = daysBetween(dayOf(input), day);
  if (days === 0) return input;
  const moved: EventInput = { ...input, repeatedHour: null };
  for (const field of timeFields) {
    const time = input[field];
    if (time) moved[field] = daysLater(time, days);
  }
  moved.ticketTypes = withSaleTimes(input.ticketTypes, (time) => daysLater(time, days));
  return withExistingTimes(moved);
}

/** The day on which a series has the date that its rule gives, once it has been moved as a whole. */
export function dayInSeries({ template }: Pick<Series, 'template'>, ruleDate: string): string {
  return addDays(ruleDate, daysBetween(template.date, dayOf(template.input)));
}

export type SeriesDate = EventDocument & { series: PlaceInSeries };

export const isSeriesDate = (event: EventDocument): event is SeriesDate => event.series !== null;

/** The day on which its series has a date, even if that date has been moved by itself. */
export function regularDay(
  { series: place, startDate }: SeriesDate,
  stored: Series | null,
): string {
  if (place.day) return place.day;
  // Dates from before `day` was stored show in one of these ways that the whole series has moved.
  const hasMoved = place.movedRepeat || (stored && dayInSeries(stored, place.date) === startDate);
  return hasMoved ? startDate : place.date;
}

export const ruleOf = ({ repeat, movedRepeat }: PlaceInSeries) => movedRepeat ?? repeat;
