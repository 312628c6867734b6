import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import { line, optional, paging, text } from '@/lib/platform/http/fields';
import { mailStatuses } from '@/lib/platform/mail/outbox';
import { statuses } from '@/lib/features/events/seat-counter';
import { MAX_MAILING } from './limits';

export const mailingInput = z.object({
  subject: line(200).min(1),
  /** Markdown. */
  text: text(MAX_MAILING).min(1),
  /** Who gets it. */
  statuses: z.array(z.enum(statuses)).min(1).max(statuses.length).default(['confirmed']),
  /** Narrows those who are confirmed to those who have been checked in, or have not. */
  attendance: optional(z.enum(['came', 'absent'])),
});
export type MailingInput = z.output<typeof mailingInput>;

export const mailSearch = paging.extend({
  status: optional(z.enum(mailStatuses)),
});

/** What an organiser has written to attendees. */
export interface Mailing extends MailingInput {
  _id: string;
  eventId: string;
  /** Missing on those that the first release stored. */
  authorId?: string;
  /** Whether every copy is in the outbox. */
  queued: boolean;
  createdAt: Date;
}

export const mailings = collection<Mailing>('messages');
