import { batchesById } from '@/lib/platform/db/paging';
import { queueMail, type Outgoing } from '@/lib/platform/mail/outbox';
import type { Status } from '@/lib/features/events/seat-counter';
import { registrations, type Registration } from '@/lib/features/registrations/schema';

interface Audience {
  eventId: string;
  statuses: Status[];
  /** Whoever registered after this has been told already, or was not meant. */
  registeredBy: Date;
  /** Of those who are confirmed. */
  attendance?: 'came' | 'absent';
  /** Leaves out those who have given feedback. */
  unrated?: true;
}

/** Queues one mail for each registration in the audience. After a crash it can simply run again. */
export async function fanOut(
  { eventId, statuses, registeredBy, attendance, unrated }: Audience,
  mailTo: (registration: Registration) => Promise<Outgoing>,
) {
  const isMeant = ({ email, createdAt, status, checkedInAt, rating }: Registration) =>
    email &&
    !(unrated && rating) &&
    createdAt <= registeredBy &&
    (!attendance || status !== 'confirmed' || attendance === (checkedInAt ? 'came' : 'absent'));

  for (const status of statuses) {
    for await (const batch of batchesById(registrations, { status, eventId })) {
      const mails = await Promise.all(batch.filter(isMeant).map(mailTo));
      await queueMail(mails.map((mail) => ({ ...mail, bulk: true })));
    }
  }
}
