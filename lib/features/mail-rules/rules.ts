import { outbox, type Mail } from '@/lib/platform/mail/outbox';
import { admitFromVisitor } from './fold';
import { admitFromAccount } from './hold';
import { hasOptedOut } from './opt-out';

/**
 * The rules against spam, which the delivery job asks before every attempt. A feature that sends
 * mail only has to state its `cause`.
 */
export async function mayGo(mail: Mail): Promise<boolean> {
  if (mail.optOutId && (await hasOptedOut(mail.optOutId))) {
    await outbox.deleteOne({ _id: mail._id });
    return false;
  }
  if (mail.accountId) return admitFromAccount(mail, mail.accountId);
  return mail.cause !== 'visitor' || mail.admitted || admitFromVisitor(mail);
}
