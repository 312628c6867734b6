import { links } from '@/lib/features/accounts/links';
import { findAccount, findAccountByEmail } from '@/lib/features/accounts/queries';
import type { Account } from '@/lib/features/accounts/schema';
import { registrations } from '@/lib/features/registrations/schema';
import { eraseRegistration } from '@/lib/features/registrations/ticket';
import { Refusal } from '@/lib/platform/http/refusal';
import { expirePages, WHOLE_SITE } from '@/lib/platform/page-cache/changes';
import { addressKey } from '@/lib/platform/text/address';
import { deleteAccount } from '@/lib/workflows/membership/delete-account';
import { eraseTracesOf } from '@/lib/workflows/membership/erase-address';
import { linksTo } from './records';

/** Refused, like its holder's own deletion, while people expect one of its events. */
export async function deleteAccountOf(by: Account, id: string): Promise<void> {
  if (id === by._id) throw new Refusal(409, 'not_on_self');
  const account = await findAccount(id);
  if (!account) throw new Refusal(404, 'not_found');
  await deleteAccount(account);
}

/** All that `recordsOf` finds. The account goes first, because only that can be refused. */
export async function eraseAddress(by: Account, email: string): Promise<void> {
  const emailKey = addressKey(email);
  const account = await findAccountByEmail(email);
  if (account) await deleteAccountOf(by, account._id);
  for (const ticket of await registrations.find({ emailKey }).toArray())
    await eraseRegistration(ticket);
  for (const { _id } of await linksTo(emailKey)) await links.deleteOne({ _id });
  await eraseTracesOf(email);
  await expirePages(WHOLE_SITE);
}
