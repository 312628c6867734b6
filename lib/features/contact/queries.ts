import { batchesById } from '@/lib/platform/db/paging';
import { addressKey } from '@/lib/platform/text/address';
import { contactMessages, type ContactMessage } from './schema';

/** Reads through the inbox, which is small and has no index of addresses. */
export async function messagesFrom(emailKey: string): Promise<ContactMessage[]> {
  const found = [];
  for await (const batch of batchesById(contactMessages, {}))
    found.push(...batch.filter(({ email }) => addressKey(email) === emailKey));
  return found;
}
