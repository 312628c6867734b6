import { z } from 'zod';
import { collection } from '@/lib/platform/db/database';
import { line, optional, orNull, paging, problem, text } from '@/lib/platform/http/fields';
import type { Locale } from '@/lib/platform/i18n/locales';
import { guestListLimits, guestStates } from './limits';

export const inviteInput = z
  .object({
    emails: z
      .preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(z.string()))
      .default([])
      .describe('Addresses as people paste them. One item may hold many.'),
    fromEvent: optional(line(200)).describe(
      'The slug of another event of yours, whose confirmed attendees are invited.',
    ),
    registrations: z
      .array(line(80))
      .max(guestListLimits.atOnce)
      .optional()
      .describe('Invites these of its registrations instead, which may also be waitlisted.'),
    note: orNull(text(guestListLimits.note)).describe('Your own words in the invitation.'),
  })
  .refine(({ emails, fromEvent }) => fromEvent ?? emails.some((pasted) => pasted.trim()), {
    ...problem('nobody_to_invite'),
    path: ['emails'],
  });
export type InviteInput = z.output<typeof inviteInput>;

export const guestSearch = paging.extend({
  q: optional(line(254)),
  state: optional(z.enum(guestStates)),
});
export type GuestSearch = z.output<typeof guestSearch>;

export const answerInput = z.object({ answer: z.string().pipe(z.enum(['yes', 'no'])) });

/**
 * Someone who has been invited to an event. It holds no seat: a yes makes an ordinary registration
 * for the address, and from then on that decides whether they are going.
 */
export interface Invitee {
  _id: string;
  eventId: string;
  /** Empty if only an address was given. */
  name: string;
  email: string;
  emailKey: string;
  locale: Locale;
  /** The secret in the mailed link. */
  token: string;
  note: string | null;
  invitedBy: string;
  /** The request that added them, by which its retry tells its own work from earlier invitations. */
  requestId: string;
  /** What they last said through their link. */
  answer: 'yes' | 'no' | null;
  /** The account that has sent their one reminder. */
  remindedBy: string | null;
  /** The mail that has yet to be put into the outbox. */
  mailDue: InviteeMail[];
  createdAt: Date;
}

export const inviteeMails = ['invitation', 'reminder'] as const;
export type InviteeMail = (typeof inviteeMails)[number];

export const invitees = collection<Invitee>('invitees');
