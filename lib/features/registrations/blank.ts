import { newToken } from '@/lib/platform/db/ids';
import { registrations, type Registration } from './schema';

/** Erases the people but keeps the records, and so the counts. Their ticket links stop working. */
export async function blankRegistrations(parties: Registration[]): Promise<void> {
  await registrations.bulkWrite(
    parties.map(({ _id }) => {
      const blank = {
        name: '',
        email: '',
        emailKey: '',
        addressLock: _id,
        answers: {},
        asked: {},
        words: [],
        token: newToken(),
      };
      return { updateOne: { filter: { _id }, update: { $set: blank } } };
    }),
  );
}
