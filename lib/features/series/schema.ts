import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import { descriptionInput } from '@/lib/features/events/description';
import {
  eventInput,
  type EventInput,
  type Member,
  type PlaceInSeries,
} from '@/lib/features/events/schema';
import { line, orNull } from '@/lib/platform/http/fields';

/** An event as it is created: with `repeat`, an RRULE value, it is the first date of a series. */
export const newEventInput = eventInput.extend({
  ...descriptionInput.shape,
  repeat: orNull(line(500)),
});

export const datesPreviewInput = newEventInput.pick({ start: true, timeZone: true, repeat: true });

/** Whether a change to one date of a series also applies to all that follow it. */
export const scopeQuery = z.object({ scope: z.enum(['this', 'following']).default('this') });
export type Scope = z.output<typeof scopeQuery>['scope'];

/** What an edit with `scope=following` can give beside an event's fields. */
export const seriesOptions = z.object({
  repeat: newEventInput.shape.repeat.describe(
    'A new pattern from this date on. COUNT starts here.',
  ),
  cancelDropped: z
    .boolean()
    .default(false)
    .describe('Lets a new pattern cancel dates that have attendees. Otherwise that is a 409.'),
  applyDifferences: z
    .boolean()
    .default(false)
    .describe('Also passes on what this date already has of its own.'),
});

/** What is left to do of a change of pattern. */
interface Unfinished {
  moves: { eventId: string; changes: Record<string, unknown>; place: Partial<PlaceInSeries> }[];
  added: string[];
  deletesUnused: boolean;
}

export interface Series {
  _id: string;
  ownerId: string;
  demo?: true;
  team: Member[];
  repeat: string;
  /** The start from which the rule counts. Only a new pattern changes it. */
  start: string;
  timeZone: string;
  /** What new dates are made from, with the date of the rule that it stands for. */
  template: { input: EventInput; date: string };
  /** Dates up to this one have been made, and are not made again if they are deleted. */
  madeThrough: string;
  /** When to make more dates. Null once there will be none. */
  extendAt: Date | null;
  /** New with each change of pattern. */
  patternId?: string;
  unfinished?: Unfinished;
  /** An administrator has approved it, so its further dates need no review. */
  approved?: boolean;
}

export const series = collection<Series>('series');
