import { outbox, unsent } from '@/lib/platform/mail/outbox';

/** Drops all that an account has caused and that has not gone yet. */
export async function dropMailOf(accountId: string): Promise<void> {
  await outbox.deleteMany({ status: { $in: ['waiting', 'held', 'failed'] }, accountId });
}

/** Drops what has not gone yet about these events, whoever has caused it. */
export async function dropMailAbout(eventIds: string[], statuses = unsent): Promise<void> {
  await outbox.deleteMany({ eventId: { $in: eventIds }, status: { $in: statuses } });
}
