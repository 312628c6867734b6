import { outbox, unsent } from '@/lib/platform/mail/outbox';
import type { Invitee, InviteeMail } from './schema';

export const mailKeyOf = (kind: InviteeMail, inviteeId: string) => `guest-${kind}:${inviteeId}`;

/** Tells for each guest of an event whether their invitation still waits or has failed. */
export async function undeliveredAt(eventId: string) {
  const mails = await outbox.find({ eventId, status: { $in: [...unsent, 'failed'] } }).toArray();
  const statuses = new Map(mails.map(({ key, status }) => [key, status]));
  return ({ _id, mailDue }: Invitee): 'waiting' | 'failed' | null => {
    const status = statuses.get(mailKeyOf('invitation', _id));
    if (status === 'failed') return status;
    return status || mailDue.includes('invitation') ? 'waiting' : null;
  };
}
