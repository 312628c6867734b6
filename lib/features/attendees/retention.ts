import { comments } from '@/lib/features/comments/schema';
import { batchesById } from '@/lib/platform/db/paging';
import { events } from '@/lib/features/events/schema';
import { blankRegistrations } from '@/lib/features/registrations/blank';
import { registrations } from '@/lib/features/registrations/schema';
import { eraseMail } from '@/lib/platform/mail/erase';
import { notesFor } from '@/lib/platform/webhooks/notes';
import { invitees } from '@/lib/features/guest-list/schema';

export const nextEventToErase = () =>
  events.findOne({ eraseAt: { $gt: new Date(0), $lte: new Date() } });

/** Blanks the people of events whose time has come. */
export async function eraseDueDetails(): Promise<void> {
  for (let event; (event = await nextEventToErase());) {
    const { _id: eventId, eraseAt } = event;
    for await (const batch of batchesById(registrations, { eventId })) {
      await blankRegistrations(batch, await notesFor(event.ownerId, 'registration.erased'));
    }
    await comments.updateMany({ eventId }, { $set: { email: '', emailKey: '' } });
    await invitees.deleteMany({ eventId });
    await eraseMail({ eventId });
    await events.updateOne({ _id: eventId, eraseAt }, { $set: { eraseAt: null } });
  }
}
