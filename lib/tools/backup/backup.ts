import { collection } from '@/lib/platform/db/database';
import type { Stored } from '@/lib/platform/db/engine';
import { indexes, type CollectionName } from '@/lib/platform/db/indexes';
import { migrations } from '@/lib/platform/db/migrations';
import { batchesById } from '@/lib/platform/db/paging';
import { events } from '@/lib/features/events/schema';
import type { PayeeSecret } from '@/lib/features/payees/schema';
import { snapshotOf } from './event-snapshot';
import { writeBackupFile, type Entry } from './file';

/** Collections that a backup leaves out, because only the running site needs them. */
const transient: CollectionName[] = [
  'jobs',
  'mailServer',
  'mailAllowances',
  'rateLimits',
  'refusedForms',
  'idempotencyKeys',
  'pageChanges',
  'instances',
];
export const keptCollections = (Object.keys(indexes) as CollectionName[]).filter(
  (name) => !transient.includes(name),
);

/** Images and pieces of imported files are large, so few of them are held at once. */
export const batchSizeOf = (name: string) => (['uploads', 'importParts'].includes(name) ? 10 : 200);

function belongsInBackup(name: CollectionName, document: Stored): boolean {
  // The backup holds the secret that such a Stripe key is sealed under, and would give it away.
  if (name === 'payeeSecrets') return !(document as PayeeSecret).opensWithDatabase;
  return name !== 'meta' || document._id !== 'format';
}

/**
 * Events come first, so whatever they refer to exists by the time it is read. Each collection is
 * read newest first, so a slug that is deleted and used again meanwhile is not taken twice.
 */
async function* entries(): AsyncGenerator<Entry> {
  for await (const batch of batchesById(events, {}, { direction: -1 })) {
    for (const stored of batch) {
      const snapshot = await snapshotOf(stored);
      if (snapshot) yield { collection: 'events', document: snapshot.event };
      for (const document of snapshot?.parties ?? [])
        yield { collection: 'registrations', document };
    }
  }
  for (const name of keptCollections.filter(
    (name) => name !== 'events' && name !== 'registrations',
  )) {
    const size = batchSizeOf(name);
    for await (const batch of batchesById(collection<Stored>(name), {}, { direction: -1, size })) {
      for (const document of batch) {
        if (belongsInBackup(name, document)) yield { collection: name, document };
      }
    }
  }
}

/** Can run while the site does. Returns the number of documents. */
export function backUp(file: string): Promise<number> {
  return writeBackupFile(file, migrations.length + 1, entries());
}
