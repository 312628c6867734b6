import { windowFields, windowMovedWith } from '@/lib/features/events/registration-window';
import { withSaleTimes } from '@/lib/features/events/sale';
import { eventInput, whenFields, type EventInput } from '@/lib/features/events/schema';
import { daysBetween, isDate } from '@/lib/platform/time/clock-time';
import { dayOf, movedTo, withExistingTimes } from './occurrence';

// What an edit to one date of a series means for the others. Each keeps whatever it has of its own
// in the fields that the edit leaves alone.

/** A status is passed on by rules of its own, and `repeatedHour` follows from a date's times. */
export type Field = Exclude<keyof EventInput, 'status' | 'repeatedHour'>;

/** A field in terms that hold for any date: times are counted from the day of the start. */
function undated(input: EventInput, field: Field): string {
  const isTime = field === 'start' || field === 'end' || windowFields.some((own) => own === field);
  const counted = (time: string) =>
    `${daysBetween(dayOf(input), time.slice(0, 10))}${time.slice(10)}`;
  const value = field === 'ticketTypes' ? withSaleTimes(input[field], counted) : input[field];
  return isTime && typeof value === 'string' ? counted(value) : JSON.stringify(value ?? null);
}

/** The fields in which two dates differ by more than being on different days. */
export function differences(a: EventInput, b: EventInput): Field[] {
  return eventInput
    .keyof()
    .options.filter((field): field is Field => field !== 'status' && field !== 'repeatedHour')
    .filter((field) => undated(a, field) !== undated(b, field));
}

function endFits({ start, end }: EventInput): boolean {
  if (!end) return true;
  return isDate(start) ? isDate(end) && end >= start : !isDate(end) && end > start;
}

/** The changes that put `own` on `day` and give it these `fields` of the edited date. */
export function passOn(
  edited: EventInput,
  fields: Field[],
  own: EventInput,
  day: string,
): Partial<EventInput> {
  const [theirs, mine] = [movedTo(edited, day), movedTo(own, day)];
  const pick = (from: EventInput, names: readonly (keyof EventInput)[]): Partial<EventInput> =>
    Object.fromEntries(names.map((name) => [name, from[name]]));
  const changes = pick(theirs, fields);
  const touchesTimes = [...whenFields, ...windowFields].some((field) => field in changes);
  if (!touchesTimes && day === dayOf(own)) return changes;

  let merged = { ...mine, ...changes };
  // A new start brings its end along if it must. A new end alone gives way to the date's own start.
  if (!endFits(merged)) merged = { ...merged, end: ('start' in changes ? theirs : mine).end };
  return { ...changes, ...pick(withExistingTimes(merged), whenFields) };
}

/** The same for the template of dates that are still to be made, which no edit checks. */
export function passOnToTemplate(
  edited: EventInput,
  fields: Field[],
  template: EventInput,
  day: string,
): EventInput {
  const changes = passOn(edited, fields, template, day);
  const moved = { ...template, ...windowMovedWith(template, { ...template, ...changes }) };
  return { ...moved, ticketTypes: movedTo(template, day).ticketTypes, ...changes };
}
