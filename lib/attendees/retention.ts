import { comments } from '@/lib/comments/schema';
import { newToken } from '@/lib/db/ids';
import { batchesById } from '@/lib/db/paging';
import { events } from '@/lib/events/schema';
import { outbox } from '@/lib/mail/outbox';
import { registrations } from '@/lib/registrations/schema';

export const nextEventToErase = () =>
  events.findOne({ eraseAt: { $gt: new Date(0), $lte: new Date() } });

/** Blanks the people of events whose time has come. The records stay, so the counts do too. */
export async function eraseDueDetails(): Promise<void> {
  for (let event; (event = await nextEventToErase());) {
    const { _id: eventId, eraseAt } = event;
    for await (const batch of batchesById(registrations, { eventId })) {
      await registrations.bulkWrite(
        batch.map(({ _id }) => {
          const blank = {
            name: '',
            email: '',
            emailKey: '',
            addressLock: _id,
            answers: {},
            words: [],
            token: newToken(),
          };
          return { updateOne: { filter: { _id }, update: { $set: blank } } };
        }),
      );
    }
    await comments.updateMany({ eventId }, { $set: { email: '', emailKey: '' } });
    await outbox.deleteMany({ eventId });
    await events.updateOne({ _id: eventId, eraseAt }, { $set: { eraseAt: null } });
  }
}
