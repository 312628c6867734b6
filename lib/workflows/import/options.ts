import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { eventInput } from '@/lib/features/events/schema';
import { blankAs, date, line, optional, wholeNumber } from '@/lib/platform/http/fields';
import { invalidField } from '@/lib/platform/http/refusal';
import { site } from '@/lib/platform/site/store';
import { todayInUtc } from '@/lib/platform/time/clock-time';
import { columnRoles, importLimits, legacyEncodings, type ColumnRole } from './limits';

/** How to read a file, where the file does not say. */
export const readOptions = z.object({
  /** For times that name no zone. */
  timeZone: optional(eventInput.shape.timeZone),
  /** Series are expanded between these dates. */
  from: optional(date),
  until: optional(date),
  dateOrder: optional(z.enum(['dmy', 'mdy'])),
  encoding: optional(z.enum(legacyEncodings)),
  /** The column, counted from 0, for each role. It replaces what the headers suggest. */
  columns: z.partialRecord(z.enum(columnRoles), wholeNumber(0, importLimits.columns)).optional(),
});

export const uploadOptions = readOptions.omit({ columns: true }).extend({
  name: blankAs(undefined, line(255).default('events')),
  /** The uploader's own zone, used if neither `timeZone` nor the calendar names one. */
  homeZone: optional(eventInput.shape.timeZone),
});

/** Roles for some columns, by header or letter. The others keep what their headers suggest. */
export type NamedColumns = [role: ColumnRole | 'ignore', column: string][];

type Given = z.output<typeof readOptions> &
  Partial<z.output<typeof uploadOptions>> & { namedColumns?: NamedColumns };
export type Options = Given & { from: string; until: string };

/** The site's default zone stands in for the uploader's. It is stored, so changing it moves no event. */
export function withHomeZone<T extends { homeZone?: string }>(given: T): T {
  const homeZone = given.homeZone ?? site().timeZone;
  return homeZone ? { ...given, homeZone } : given;
}

/** Fixes the dates, so that the file reads the same when it is confirmed as in its preview. */
export function withWindow(given: Given): Options {
  const today = todayInUtc();
  const from = given.from ?? today;
  const until =
    given.until ??
    Temporal.PlainDate.from(from > today ? from : today)
      .add({ months: importLimits.monthsAhead })
      .toString();
  if (until < from) throw invalidField('until', 'import_until_before_from', { from });
  return { ...given, from, until };
}
