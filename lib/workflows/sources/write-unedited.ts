import { events, type EventDocument } from '@/lib/features/events/schema';
import { isRefusal } from '@/lib/platform/http/refusal';
import type { Fields } from '@/lib/workflows/import/reading';
import { differs, namesOf, pick } from '@/lib/workflows/import/steps';
import { askedStatus } from '@/lib/workflows/publishing/review';
import { updateEvent } from '@/lib/workflows/publishing/update-event';
import type { Entry } from './schema';

/** An event that waits for review is stored as a draft, which is no edit of the organiser's. */
export async function findWithAskedStatus(_id: string): Promise<EventDocument | null> {
  const event = await events.findOne({ _id });
  return event && { ...event, status: askedStatus(event) };
}

/**
 * Writes the fields in which the event still is as the feed left it. Any other has been edited
 * here. An event that the organiser has created here is theirs alone, whatever feed lists it.
 */
export async function writeUnedited(
  { eventId, sourceId }: Pick<Entry, 'eventId' | 'sourceId'>,
  before: Fields,
  fields: Fields,
): Promise<void> {
  for (;;) {
    const event = await findWithAskedStatus(eventId);
    if (!event?.source) return;
    // What one feed keeps private must not get into another feed's event, or be published by it.
    const isPrivate = before.status === 'draft' || fields.status === 'draft';
    if (isPrivate && event.source.id !== sourceId) return;
    const names = namesOf(fields).filter(
      (name) => differs(fields, event, name) && !differs(before, event, name),
    );
    if (names.length === 0) return;
    try {
      return void (await updateEvent(eventId, {
        ...pick(fields, names),
        revision: event.revision,
      }));
    } catch (error) {
      if (!isRefusal(error) || error.code !== 'edit_conflict') throw error;
    }
  }
}
