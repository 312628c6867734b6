import type { z } from 'zod';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { searchWords } from '@/lib/platform/text/words';
import { accounts, type Account, type profileInput } from './schema';

/** The handle stays, so links to the profile keep working. */
export async function updateProfile(
  account: Account,
  changes: z.output<typeof profileInput>,
): Promise<Account> {
  const words = searchWords(`${changes.name ?? account.name} ${account.email}`);
  const updated = await accounts.findOneAndUpdate(
    { _id: account._id },
    { $set: { ...changes, words } },
    { returnDocument: 'after' },
  );
  // The name is on the page of each of their events.
  await expirePages(WHOLE_SITE);
  return updated ?? account;
}
