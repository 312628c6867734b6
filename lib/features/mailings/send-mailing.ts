import type { Account } from '@/lib/features/accounts/schema';
import { newId } from '@/lib/platform/db/ids';
import { events, type EventDocument } from '@/lib/features/events/schema';
import { mailAbout } from '@/lib/features/registrations/letters';
import { unlessDuplicate } from '@/lib/platform/db/errors';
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
    replyTo: author.email,
    queued: false,
    createdAt: new Date(),
  };
  await unlessDuplicate(mailings.insertOne(mailing));
  return mailing;
}

export const nextUnqueuedMailing = () => mailings.findOne({ queued: false }, { sort: { _id: 1 } });

export async function queueMailings(): Promise<void> {
  for (let mailing; (mailing = await nextUnqueuedMailing());) {
    const { _id, eventId, statuses, subject, text, replyTo, createdAt } = mailing;
    const event = await events.findOne({ _id: eventId });
    if (event) {
      const letter = { subject, paragraphs: text.split(/\n{2,}/), replyTo };
      await fanOut({ eventId, statuses, registeredBy: createdAt }, async (registration) => ({
        // By address: someone who cancelled and came back has two registrations.
        ...(await mailAbout(letter, event, registration, {
          key: `${_id}:${registration.emailKey}`,
        })),
        messageId: _id,
      }));
    }
    await mailings.updateOne({ _id }, { $set: { queued: true } });
  }
}
