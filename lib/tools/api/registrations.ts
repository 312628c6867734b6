import { z } from 'zod';
import { attendeeSearch, decisionInput } from '@/lib/features/attendees/schema';
import { eventLimits } from '@/lib/features/events/limits';
import type { EventDocument } from '@/lib/features/events/schema';
import { complimentaryInput, registrationInput } from '@/lib/features/registrations/input';
import { resource } from '@/lib/platform/http/resource';
import { count, nextCursor, ownPayment, registration, registrationStatus } from './shapes';

/** A registration's schema depends on its event. This one allows what any event can. */
const anyEvent = {
  maxGuests: eventLimits.guests,
  questions: [],
  ticketTypes: [],
} as unknown as EventDocument;

const answers = registration.shape.answers.describe("By the ids of the event's questions.");
export const registering = registrationInput(anyEvent).out.extend({
  ticketType: z.string().optional().describe('Required where the event has several.'),
  answers: answers.optional(),
});

export const party = registering.pick({ name: true, guests: true, ticketType: true });
export const changes = z.object({
  name: party.shape.name.optional(),
  guests: count.max(eventLimits.guests).optional(),
  ticketType: z.string().nullish(),
  answers: answers.optional(),
});

const oneRegistration = z.object({ registration });

export const registrationsApi = {
  seats: resource('/api/events/:slug/seats', {
    GET: {
      summary: 'Count the seats',
      reply: z.object({
        capacity: count.nullable(),
        taken: count,
        left: count.nullable(),
        available: count.nullable().describe('As much of `left` as a newcomer can have.'),
        waitlisted: count,
      }),
    },
  }),
  all: resource('/api/events/:slug/registrations', {
    POST: {
      summary: 'Register; 200 without a token if the address already is',
      body: registering,
      status: [201, 200],
      reply: z.object({
        registration: z.object({
          status: registrationStatus,
          token: z.string().optional(),
          payment: ownPayment.optional(),
        }),
      }),
    },
    GET: {
      summary: 'List registrations, as JSON or CSV',
      access: 'organiser',
      query: attendeeSearch,
      reply: z.object({ registrations: z.array(registration), nextCursor }),
    },
  }),
  one: resource('/api/events/:slug/registrations/:id', {
    PATCH: {
      summary: 'Decide on a registration, change it, or record or refund its payment',
      access: 'organiser',
      body: changes.extend(decisionInput.partial().shape),
      reply: oneRegistration,
    },
    DELETE: { summary: 'Erase a registration', access: 'organiser' },
  }),
  attendees: resource('/api/events/:slug/attendees', {
    POST: {
      summary: 'Add an attendee',
      access: 'organiser',
      body: registering.extend(complimentaryInput.shape),
      status: [201],
      reply: oneRegistration,
    },
  }),
};
