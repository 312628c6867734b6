import { addressKey } from '@/lib/platform/text/address';
import type { Engine } from '@/lib/platform/db/engine';
import { batchesById } from '@/lib/platform/db/paging';

/** Accounts and mail from before the rules against spam are not bound by them. */
export async function exemptFromMailRules(engine: Engine): Promise<void> {
  const accounts = engine.collection<{ _id: string; trusted?: boolean }>('accounts');
  await accounts.updateMany({ trusted: { $exists: false } }, { $set: { trusted: true } });

  // A copy of the author's address, which is needed only until the mails are written.
  const mailings = engine.collection<{ _id: string; queued: boolean; replyTo?: string }>(
    'messages',
  );
  await mailings.updateMany({ queued: true }, { $unset: { replyTo: '' } });

  const outbox = engine.collection<{ _id: string; to: string }>('outbox');
  for await (const batch of batchesById(outbox, {})) {
    await outbox.bulkWrite(
      batch.map(({ _id, to }) => ({
        updateOne: { filter: { _id }, update: { $set: { toKey: addressKey(to), cause: 'site' } } },
      })),
    );
  }
}
