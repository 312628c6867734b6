import { isOver } from '@/lib/features/events/schedule';
import { events, whenFields, type EventDocument } from '@/lib/features/events/schema';
import { mailAbout } from '@/lib/features/registrations/letters';
import { fanOut } from './fan-out';

const newsworthy = [...whenFields, 'location', 'onlineUrl'] as const;
type Compared = Pick<EventDocument, (typeof newsworthy)[number] | 'status'>;

/** Whether an edit is one that attendees must hear about. */
export function needsNotification(before: Compared, after: Compared): boolean {
  const isCancelled = ({ status }: Compared) => status === 'cancelled';
  if (isCancelled(before) || isCancelled(after)) return isCancelled(before) !== isCancelled(after);
  return newsworthy.some((field) => before[field] !== after[field]);
}

/** News about a draft keeps until it is published again. */
export const nextEventToNotify = () =>
  events.findOne({ newsAt: { $gt: new Date(0) }, status: { $ne: 'draft' } });

/** Tells attendees of a new time or place, or of a cancellation. The edit itself has set `newsAt`. */
export async function queueChangeNotices(): Promise<void> {
  for (let next; (next = await nextEventToNotify());) {
    const event = next;
    const { _id: eventId, newsAt } = event;
    const occasion = event.status === 'cancelled' ? 'eventCancelled' : 'changed';
    if (newsAt && !isOver(event)) {
      await fanOut(
        { eventId, statuses: ['confirmed', 'waitlisted', 'pending'], registeredBy: newsAt },
        (registration) =>
          mailAbout(occasion, event, registration, {
            key: `${registration._id}:${occasion}:${event.revision}`,
          }),
      );
    }
    await events.updateOne({ _id: eventId, newsAt }, { $set: { newsAt: null } });
  }
}
