import { setImmediate } from 'node:timers/promises';
import type { EventDocument } from '@/lib/features/events/schema';
import { checkEdit, type Changes, type Edited } from './check-edit';
import type { WithSeries } from './update-event';

/** One checked call of `updateEvent`, and what it will make of the event. */
export interface DateEdit {
  before: EventDocument;
  changes: Changes;
  withSeries?: WithSeries;
  after: Edited;
}

export async function planDate(
  before: EventDocument,
  changes: Changes,
  withSeries?: WithSeries,
): Promise<DateEdit> {
  // Checking a thousand dates takes seconds, in which other requests must be served.
  await setImmediate();
  return { before, changes, withSeries, after: await checkEdit(before, changes) };
}

export function changesAnything({ before, after: { slugChosen, ...after } }: DateEdit): boolean {
  const stored: Record<string, unknown> = { ...before };
  return Object.entries(after).some(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(stored[field] ?? null),
  );
}

export const isDropped = ({ withSeries }: DateEdit) => withSeries?.dropped === true;
