import type { Account } from '@/lib/features/accounts/schema';
import { newId } from '@/lib/platform/db/ids';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { mailAbout } from '@/lib/features/registrations/letters';
import { unlessDuplicate } from '@/lib/platform/db/errors';
import { withOptOut } from '@/lib/features/mail-rules/opt-out';
import type { Registration } from '@/lib/features/registrations/schema';
import { findAccount } from '@/lib/features/accounts/queries';
import { fanOut } from './fan-out';
import { mailings, type Mailing, type MailingInput } from './schema';

/** Stores the mailing. A job makes the copies, so this is as quick for 10,000 people as for one. */
export async function writeToAttendees(
  event: EventDocument,
  author: Account,
  input: MailingInput,
  _id = newId(),
): Promise<Mailing> {
  const mailing = {
    ...input,
    _id,
    eventId: event._id,
    authorId: author._id,
    queued: false,
    createdAt: new Date(),
  };
  await unlessDuplicate(mailings.insertOne(mailing));
  return mailing;
}

export const nextUnqueuedMailing = () => mailings.findOne({ queued: false }, { sort: { _id: 1 } });

async function copyFor(
  mailing: Mailing & { replyTo?: string },
  event: EventDocument,
  registration: Registration,
) {
  const { _id, subject, text, replyTo, authorId = event.ownerId } = mailing;
  // By address: someone who cancelled and came back has two registrations.
  const key = `${_id}:${registration.emailKey}`;
  const mail = await mailAbout({ subject, paragraphs: [] }, event, registration, { key });
  const letter = { ...mail.letter, markdown: text, replyTo };
  // The opt-out covers all of the owner's events, or a new event would get round it.
  return withOptOut(
    { ...mail, letter, messageId: _id, cause: { accountId: authorId } },
    event.ownerId,
  );
}

export async function queueMailings(): Promise<void> {
  for (let next; (next = await nextUnqueuedMailing());) {
    const mailing = next;
    const event = await events.findOne({ _id: mailing.eventId });
    if (event) {
      // Not stored with the mailing, where it would outlast its author's account.
      const replyTo = mailing.authorId && (await findAccount(mailing.authorId))?.email;
      await fanOut({ ...mailing, registeredBy: mailing.createdAt }, (registration) =>
        copyFor({ ...mailing, replyTo }, event, registration),
      );
    }
    await mailings.updateOne({ _id: mailing._id }, { $set: { queued: true } });
  }
}
