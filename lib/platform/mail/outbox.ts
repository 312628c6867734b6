import { collection } from '@/lib/platform/db/database';
import { newId } from '@/lib/platform/db/ids';
import type { Locale } from '@/lib/platform/i18n/locales';
import { addressKey } from '@/lib/platform/text/address';
import { DAY, MINUTE } from '@/lib/platform/time/clock-time';
import type { Letter } from './letter';

/**
 * Who is behind a mail, which decides the rules that it must pass.
 *
 * - `visitor`: a public form has led to it, so anyone can cause it for any address.
 * - `{ accountId }`: that account has chosen the recipient or written the words.
 * - `site`: the recipient has asked for it, as for the changes to an event that they registered for.
 * - `untrusted`: the same, but about the event of an owner whom nobody has trusted yet.
 */
export type Cause = 'site' | 'untrusted' | 'visitor' | { accountId: string };

export interface Outgoing {
  /** Names the occasion. A second mail with the same key is dropped, so queueing can be repeated. */
  key: string;
  to: string;
  locale: Locale;
  letter: Letter;
  cause: Cause;
  /** The registration, subscriber or account that it is for. Erasing that erases the mail. */
  personId: string;
  eventId?: string;
  /** The mailing that it is a copy of. */
  messageId?: string;
  /** The opt-out that stops it. */
  optOutId?: string;
  /** When it stops being true, and so is not sent any more. */
  notAfter?: Date;
  /** One of many. It waits while there is mail that someone is waiting for. */
  bulk?: boolean;
}

/** `saved` means written to a file, because there is no SMTP server. */
export const mailStatuses = ['waiting', 'sent', 'saved', 'failed'] as const;
export type MailStatus = (typeof mailStatuses)[number];

export interface Mail extends Omit<Outgoing, 'letter' | 'cause'> {
  _id: string;
  toKey: string;
  subject: string;
  /** Dropped once it has gone, because its links are secrets. */
  letter: Letter | null;
  cause: Extract<Cause, string> | 'account';
  accountId?: string;
  bulk: boolean;
  /** `held` waits for its account's sake, and `folded` for its address's. Both show as `waiting`. */
  status: MailStatus | 'held' | 'folded';
  /** It has been counted against its allowance, and is not held again. */
  admitted?: boolean;
  attempts: number;
  /** What the mail server last said. */
  error: string | null;
  firstRefusedAt?: Date;
  /** Its content is refused again and again, so it holds up only the mail with its `personId`. */
  stuck?: boolean;
  queuedAt: Date;
  dueAt: Date;
  expiresAt?: Date;
}

export const outbox = collection<Mail>('outbox');

/** When the record of a mail that is not on its way is forgotten, and its saved file with it. */
export const keptFromNow = () => ({ expiresAt: new Date(Date.now() + 30 * DAY) });

export const unsent: Mail['status'][] = ['waiting', 'held', 'folded'];

export const shownStatus = ({ status }: Mail): MailStatus =>
  status === 'held' || status === 'folded' ? 'waiting' : status;

/** The filter for the mail that shows with a status. */
export const showingAs = (status: MailStatus) => ({
  status: status === 'waiting' ? { $in: unsent } : status,
});

/** Stores mail for the delivery job. It never talks to a mail server. */
export async function queueMail(mails: Outgoing[]): Promise<void> {
  await outbox.bulkWrite(
    mails.map(({ key, cause, bulk = false, ...mail }) => {
      const fields: Omit<Mail, 'key'> = {
        ...mail,
        ...(typeof cause === 'string' ? { cause } : { cause: 'account', ...cause }),
        _id: newId(),
        toKey: addressKey(mail.to),
        subject: mail.letter.subject,
        bulk,
        status: 'waiting',
        attempts: 0,
        error: null,
        queuedAt: new Date(),
        dueAt: new Date(),
      };
      return { updateOne: { filter: { key }, update: { $setOnInsert: fields }, upsert: true } };
    }),
  );
}

/** For mail that a stranger can cause: however often they ask, it goes once in ten minutes. */
export function throttledKey(occasion: string): string {
  return `${occasion}:${Math.floor(Date.now() / (10 * MINUTE))}`;
}

/** The failed mail of one event, or with an empty filter the whole site's. Returns how many. */
export async function retryFailedMail(filter: { eventId?: string }): Promise<number> {
  const { matchedCount } = await outbox.updateMany(
    { ...filter, status: 'failed' },
    {
      $set: { status: 'waiting', attempts: 0, dueAt: new Date() },
      $unset: { expiresAt: '', firstRefusedAt: '' },
    },
  );
  return matchedCount;
}
