import type { Filter } from 'mongodb';
import { eraseMail } from '@/lib/platform/mail/erase';
import { invitees, type Invitee } from './schema';

/** Takes people off guest lists, with the mail that invited them. Their registrations stay. */
export async function eraseInvitees(filter: Filter<Invitee>): Promise<void> {
  for (const { _id } of await invitees.find(filter).toArray()) {
    await eraseMail({ personId: _id });
    await invitees.deleteOne({ _id });
  }
}
