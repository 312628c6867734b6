import { comments } from '@/lib/comments/schema';
import { batchesById } from '@/lib/db/paging';
import { events } from '@/lib/events/schema';
import { outbox } from '@/lib/mail/outbox';
import { blankRegistrations } from '@/lib/registrations/blank';
import { registrations } from '@/lib/registrations/schema';

export const nextEventToErase = () =>
  events.findOne({ eraseAt: { $gt: new Date(0), $lte: new Date() } });

/** Blanks the people of events whose time has come. */
export async function eraseDueDetails(): Promise<void> {
  for (let event; (event = await nextEventToErase());) {
    const { _id: eventId, eraseAt } = event;
    for await (const batch of batchesById(registrations, { eventId })) {
      await blankRegistrations(batch);
    }
    await comments.updateMany({ eventId }, { $set: { email: '', emailKey: '' } });
    await outbox.deleteMany({ eventId });
    await events.updateOne({ _id: eventId, eraseAt }, { $set: { eraseAt: null } });
  }
}
