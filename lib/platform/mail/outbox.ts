import { collection } from '@/lib/platform/db/database';
import { newId } from '@/lib/platform/db/ids';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { MINUTE } from '@/lib/platform/time/clock-time';
import type { Letter } from './letter';

/**
 * Who is behind a mail, which decides the rules that it must pass.
 *
 * - `visitor`: a public form has led to it, so anyone can cause it for any address.
 * - `{ accountId }`: that account has chosen the recipient or written the words.
 * - `site`: the recipient has asked for it, as for the changes to an event that they registered for.
 */
export type Cause = 'site' | 'visitor' | { accountId: string };

export interface Outgoing {
  /** Names the occasion. A second mail with the same key is dropped, so queueing can be repeated. */
  key: string;
  to: string;
  locale: Locale;
  letter: Letter;
  cause?: Cause;
  /** The registration, subscriber or account that it is for. Erasing that erases the mail. */
  personId: string;
  eventId?: string;
  /** The message of an organiser that it is a copy of. */
  messageId?: string;
  /** When it stops being true, and so is not sent any more. */
  notAfter?: Date;
  /** One of many. It waits while there is mail that someone is waiting for. */
  bulk?: boolean;
}

/** `saved` means written to a file, because there is no SMTP server. */
export const mailStatuses = ['waiting', 'sent', 'saved', 'failed'] as const;
export type MailStatus = (typeof mailStatuses)[number];

export interface Mail extends Omit<Outgoing, 'letter'> {
  _id: string;
  toKey: string;
  subject: string;
  /** Dropped once it has gone, because its links are secrets. */
  letter: Letter | null;
  bulk: boolean;
  status: MailStatus;
  attempts: number;
  /** What the mail server last said. */
  error: string | null;
  queuedAt: Date;
  dueAt: Date;
  expiresAt?: Date;
}

export const outbox = collection<Mail>('outbox');

const waitingFromNow = () => ({
  status: 'waiting' as const,
  attempts: 0,
  queuedAt: new Date(),
  dueAt: new Date(),
});

/** Stores mail for the delivery job. It never talks to a mail server. */
export async function queueMail(mails: Outgoing[]): Promise<void> {
  await outbox.bulkWrite(
    mails.map(({ key, bulk = false, ...mail }) => {
      const fields = {
        ...mail,
        _id: newId(),
        toKey: addressKey(mail.to),
        subject: mail.letter.subject,
        bulk,
        error: null,
        ...waitingFromNow(),
      };
      return { updateOne: { filter: { key }, update: { $setOnInsert: fields }, upsert: true } };
    }),
  );
}

/** For mail that a stranger can cause: however often they ask, it goes once in ten minutes. */
export function throttledKey(occasion: string): string {
  return `${occasion}:${Math.floor(Date.now() / (10 * MINUTE))}`;
}

export async function retryFailedMail(eventId: string): Promise<number> {
  const update = { $set: waitingFromNow(), $unset: { expiresAt: '' as const } };
  return (await outbox.updateMany({ eventId, status: 'failed' }, update)).matchedCount;
}
