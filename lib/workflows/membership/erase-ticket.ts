import { findAccountByEmail } from '@/lib/features/accounts/queries';
import { comments } from '@/lib/features/comments/schema';
import { followers } from '@/lib/features/followers/schema';
import { subscribers } from '@/lib/features/newsletter/schema';
import { isActive, registrations, type Registration } from '@/lib/features/registrations/schema';
import { eraseRegistration } from '@/lib/features/registrations/ticket';
import { eraseMail } from '@/lib/platform/mail/erase';
import { eraseInvitees } from '@/lib/features/guest-list/erase';
import { invitees } from '@/lib/features/guest-list/schema';

/** Whether the site has another reason to write to the address. */
async function isKnownElsewhere({ _id, email, emailKey }: Registration): Promise<boolean> {
  return Boolean(
    (await registrations.findOne({ emailKey, _id: { $ne: _id } })) ??
    (await invitees.findOne({ emailKey })) ??
    (await subscribers.findOne({ emailKey })) ??
    (await followers.findOne({ emailKey })) ??
    (await findAccountByEmail(email)),
  );
}

/**
 * Erases a registration, and its address from all that belongs to the event. Anyone can register
 * with any address, so this takes nothing that the address's owner would miss: no other seat, no
 * comment's text, no subscription, no invitation that they have yet to accept. The registration
 * goes last, so that a failure can be retried.
 */
export async function eraseTicket(registration: Registration, byOrganiser = false): Promise<void> {
  const { _id, eventId, email, emailKey } = registration;
  if (emailKey) {
    const others = await registrations.find({ emailKey, eventId, _id: { $ne: _id } }).toArray();
    for (const other of others) if (!isActive(other.status)) await eraseRegistration(other);
    if (!others.some(({ status }) => isActive(status)))
      await eraseInvitees({ emailKey, eventId, ...(!byOrganiser && { answer: 'yes' }) });
    await comments.updateMany({ emailKey, eventId }, { $set: { email: '', emailKey: '' } });
    const unconfirmed = { emailKey, confirmedAt: null, expiresAt: { $exists: true } };
    await subscribers.deleteOne(unconfirmed);
    await followers.deleteMany(unconfirmed);
    if (!(await isKnownElsewhere(registration))) await eraseMail({ email });
  }
  await eraseRegistration(registration, byOrganiser);
}
