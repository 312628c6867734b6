import { z } from 'zod';
import { guestStates } from '@/lib/features/guest-list/limits';
import { answerInput, guestSearch, inviteInput } from '@/lib/features/guest-list/schema';
import { resource } from '@/lib/platform/http/resource';
import { changes } from './registrations';
import { count, nextCursor, ownPayment, registrationStatus } from './shapes';

const addresses = z.array(z.string());

const guest = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  state: z
    .enum(guestStates)
    .describe('`waiting` has said yes, but waits for a seat or has to pay.'),
  guests: count,
  undelivered: z
    .enum(['waiting', 'failed'])
    .nullable()
    .describe('Null once the invitation has gone.'),
  reminded: z.boolean(),
  url: z.string().nullable().describe('Their link, on a site that sends no mail.'),
});

export const guestListApi = {
  all: resource('/api/events/:slug/invitations', {
    GET: {
      summary: 'List the invited guests, and count their answers',
      access: 'organiser',
      query: guestSearch,
      reply: z.object({
        invitations: z.array(guest),
        counts: z.record(z.enum(['invited', ...guestStates, 'remindable']), count),
        nextCursor,
      }),
    },
    POST: {
      summary: 'Invite guests by mail',
      access: 'organiser',
      body: inviteInput,
      status: [201],
      reply: z.object({
        invited: count,
        duplicates: addresses.describe('Given twice, or invited before.'),
        registered: addresses.describe('Not invited, because they have registered already.'),
        invalid: addresses.describe('What could not be read as an address.'),
      }),
    },
  }),
  reminders: resource('/api/events/:slug/invitations/reminders', {
    POST: {
      summary: 'Remind those who have not answered, each only once',
      access: 'organiser',
      reply: z.object({ reminded: count }),
    },
  }),
  one: resource('/api/events/:slug/invitations/:id', {
    DELETE: { summary: 'Withdraw an invitation; a registration stays', access: 'organiser' },
  }),
  rsvp: resource('/api/rsvp/:token', {
    POST: {
      summary: 'Answer an invitation; 201 for yes, which takes what registering takes',
      body: answerInput.extend(changes.shape),
      status: [201, 200],
      reply: z.object({
        answer: answerInput.shape.answer.out,
        registration: z
          .object({ status: registrationStatus, token: z.string(), payment: ownPayment.optional() })
          .optional(),
      }),
    },
    DELETE: { summary: 'Erase your invitation; a registration stays' },
  }),
};
