import { outbox, type Mail } from '@/lib/platform/mail/outbox';
import { takeAllowance } from './allowance';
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
  if (mail.cause === 'site' || mail.admitted) return true;
  // An allowance of its own, so that a flood of forms cannot hold up a cancellation.
  if (
    mail.cause === 'untrusted' &&
    (await takeAllowance('address', `untrusted ${mail.toKey}`)).granted
  ) {
    await outbox.updateOne({ _id: mail._id }, { $set: { cause: 'site' } });
    return true;
  }
  return admitFromVisitor(mail);
}
