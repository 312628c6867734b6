import type { Engine } from '@/lib/platform/db/engine';
import { batchesById } from '@/lib/platform/db/paging';
import { addressKey } from '@/lib/platform/text/address';

interface Addressed {
  _id: string;
  emailKey?: string;
  eventId?: string;
  addressLock?: string;
}

/**
 * Spells international domains in punycode wherever addresses are compared. Where a key is unique and
 * both spellings are there, nothing is merged: the second keeps its spelling, and so its place.
 */
export async function punycodeAddressKeys(engine: Engine): Promise<void> {
  for (const name of ['accounts', 'subscribers', 'comments', 'registrations']) {
    const records = engine.collection<Addressed>(name);
    const isUnique = name === 'accounts' || name === 'subscribers';
    for await (const batch of batchesById(records, {})) {
      for (const { _id, emailKey: spelled = '', eventId, addressLock } of batch) {
        const emailKey = addressKey(spelled);
        if (emailKey === spelled || (isUnique && (await records.findOne({ emailKey })))) continue;
        const movesLock =
          addressLock === spelled && !(await records.findOne({ eventId, addressLock: emailKey }));
        await records.updateOne(
          { _id },
          { $set: { emailKey, ...(movesLock && { addressLock: emailKey }) } },
        );
      }
    }
  }
}
