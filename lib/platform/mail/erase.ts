import { addressKey } from '@/lib/platform/text/address';
import { outbox, unsent } from './outbox';
import { deleteSavedMail } from './saved';

type Concerning = { email: string } | { personId: string } | { eventId: string };

/**
 * Erases the mail to an address, for a registration, subscriber or account, or about an event: its
 * records and its saved files. `exceptWaiting` lets mail that is on its way go out first.
 */
export async function eraseMail(
  concerning: Concerning,
  { exceptWaiting = false } = {},
): Promise<void> {
  const filter = {
    ...('email' in concerning ? { toKey: addressKey(concerning.email) } : concerning),
    ...(exceptWaiting && { status: { $nin: unsent } }),
  };
  for (;;) {
    const ids = (await outbox.find(filter, { limit: 200 }).toArray()).map(({ _id }) => _id);
    if (ids.length === 0) return;
    await outbox.deleteMany({ _id: { $in: ids } });
    await deleteSavedMail(ids);
  }
}
