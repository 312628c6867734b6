import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import { descriptionInput } from '@/lib/features/events/description';
import { eventInput, type EventInput, type Member } from '@/lib/features/events/schema';
import { blankAs, line } from '@/lib/platform/http/fields';

/** An event as it is created: with `repeat`, an RRULE value, it is the first date of a series. */
export const newEventInput = eventInput.extend({
  ...descriptionInput.shape,
  repeat: blankAs(null, line(500).nullable().default(null)),
});

export const datesPreviewInput = newEventInput.pick({ start: true, timeZone: true, repeat: true });

/** Whether a change to one date of a series also applies to all that follow it. */
export const scopeQuery = z.object({ scope: z.enum(['this', 'following']).default('this') });

export interface Series {
  _id: string;
  ownerId: string;
  team: Member[];
  repeat: string;
  /** The start from which the rule counts. It never changes. */
  start: string;
  timeZone: string;
  /** What new dates are made from, with the date of the rule that it stands for. */
  template: { input: EventInput; date: string };
  /** Dates up to this one have been made, and are not made again if they are deleted. */
  madeThrough: string;
  /** When to make more dates. Null once there will be none. */
  extendAt: Date | null;
}

export const series = collection<Series>('series');
