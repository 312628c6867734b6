import type { Schedule } from '@/lib/features/events/schedule';
import { events, type EventInput } from '@/lib/features/events/schema';
import { mailAbout } from '@/lib/features/registrations/letters';
import { addDays, instantsAt, startOfDay } from '@/lib/platform/time/clock-time';
import { fanOut } from './fan-out';

/** The day before, at the start's time but between 09:00 and 20:00. Null if that has passed. */
export function reminderTime({ start, startDate, timeZone }: EventInput & Schedule): Date | null {
  const [, time] = ['09:00', start.slice(11), '20:00'].sort();
  const [instant] = instantsAt(`${addDays(startDate, -1)}T${time}`, timeZone);
  return instant && instant > new Date() ? instant : null;
}

export const nextEventToRemindOf = () =>
  events.findOne({ remindAt: { $gt: new Date(0), $lte: new Date() } });

export async function queueReminders(): Promise<void> {
  for (let next; (next = await nextEventToRemindOf());) {
    const event = next;
    const { _id: eventId, remindAt, startDate, timeZone } = event;
    // The mail says "tomorrow", so an outage that lasts until the day itself cancels it.
    const notAfter = startOfDay(startDate, timeZone);
    if (remindAt && event.status === 'published') {
      await fanOut(
        { eventId, statuses: ['confirmed'], registeredBy: remindAt },
        async (registration) => ({
          ...(await mailAbout('reminder', event, registration, {
            key: `${registration._id}:reminder:${startDate}`,
          })),
          notAfter,
        }),
      );
    }
    await events.updateOne({ _id: eventId, remindAt }, { $set: { remindAt: null } });
  }
}
