import { newToken } from '@/lib/platform/db/ids';
import { searchWords } from '@/lib/platform/text/words';
import { eraseDeliveries } from '@/lib/platform/webhooks/queue';
import { registrations, type Registration } from './schema';

/** Erases the people but keeps the records, and so the counts and amounts. Their ticket links stop working. */
export async function blankRegistrations(
  parties: Registration[],
  webhookNotes: string[] = [],
): Promise<void> {
  await eraseDeliveries(parties.map(({ _id }) => _id));
  await registrations.bulkWrite(
    parties.map(({ _id, payment }) => {
      const blank = {
        name: '',
        email: '',
        emailKey: '',
        addressLock: _id,
        answers: {},
        asked: {},
        ratingComment: null,
        words: searchWords(payment?.reference ?? ''),
        token: newToken(),
        webhookNotes,
      };
      return { updateOne: { filter: { _id }, update: { $set: blank } } };
    }),
  );
}
