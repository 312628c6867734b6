import { isOver, type Schedule } from '@/lib/features/events/schedule';
import {
  announcedFields,
  events,
  type Announced,
  type EventDocument,
} from '@/lib/features/events/schema';
import { mailAbout } from '@/lib/features/registrations/letters';
import type { Status } from '@/lib/features/events/seat-counter';
import { mayQuoteOwner } from '@/lib/features/registrations/mail-cause';
import { describeChanges, hasNewPlace } from './describe-changes';
import { fanOut } from './fan-out';

/** Who hears of a change. */
export const notifiedStatuses: Status[] = [
  'confirmed',
  'awaiting_payment',
  'waitlisted',
  'pending',
];

type Scheduled = Announced & Schedule;

/** Without the zone's name, since Paris for Berlin moves nothing. */
const timeOf = ({ start, end, startsAt, endsAt }: Scheduled) =>
  [start, end, +startsAt, +endsAt].join();

/** Whether an edit is one that attendees must hear about. */
export function needsNotification(before: Scheduled, after: Scheduled): boolean {
  const isCancelled = ({ status }: Announced) => status === 'cancelled';
  if (isCancelled(before) || isCancelled(after)) return isCancelled(before) !== isCancelled(after);
  return (
    timeOf(before) !== timeOf(after) ||
    hasNewPlace(before, after) ||
    before.onlineUrl !== after.onlineUrl
  );
}

const announcedOf = (event: Announced) =>
  Object.fromEntries(announcedFields.map((field) => [field, event[field]])) as Announced;

/** What an edit must store to be announced. Edits that come before the mail is written share it. */
export function newsAfter(before: EventDocument, after: Scheduled) {
  if (before.seats.tallies.length === 0 || !needsNotification(before, after)) return {};
  return { newsAt: new Date(), ...(!before.newsAt && { announced: announcedOf(before) }) };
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
      const changesFor = describeChanges(
        (await mayQuoteOwner(event)) ? event : { ...event, cancelReason: null },
      );
      await fanOut(
        { eventId, statuses: notifiedStatuses, registeredBy: newsAt },
        async (registration) => {
          const key = `${registration._id}:${occasion}:${event.revision}`;
          const mail = await mailAbout(occasion, event, registration, { key });
          mail.letter.paragraphs.push(...changesFor(registration));
          return mail;
        },
      );
    }
    // If it has been edited meanwhile, the next mail starts from what this one said.
    await events.updateOne({ _id: eventId }, { $set: { announced: announcedOf(event) } });
    await events.updateOne({ _id: eventId, newsAt }, { $set: { newsAt: null } });
  }
}
