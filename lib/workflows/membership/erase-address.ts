import { eraseComments } from '@/lib/features/comments/commands';
import { deleteMessage } from '@/lib/features/contact/commands';
import { messagesFrom } from '@/lib/features/contact/queries';
import { followers } from '@/lib/features/followers/schema';
import { subscribers } from '@/lib/features/newsletter/schema';
import { eraseMail } from '@/lib/platform/mail/erase';
import { addressKey } from '@/lib/platform/text/address';
import { invitees } from '@/lib/features/guest-list/schema';

/** What an address has left on the site, apart from tickets and an account. The caller expires pages. */
export async function eraseTracesOf(email: string): Promise<void> {
  const emailKey = addressKey(email);
  await eraseComments({ emailKey });
  for (const { _id } of await messagesFrom(emailKey)) await deleteMessage(_id);
  await subscribers.deleteOne({ emailKey });
  await followers.deleteMany({ emailKey });
  await invitees.deleteMany({ emailKey });
  await eraseMail({ email });
}
