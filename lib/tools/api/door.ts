import { z } from 'zod';
import { checkInInput, doorPaymentInput, doorSearch } from '@/lib/features/door/schema';
import { resource } from '@/lib/platform/http/resource';
import { party } from './registrations';
import { count, registration } from './shapes';

const guest = registration
  .pick({ id: true, name: true, status: true, guests: true, checkedInAt: true })
  .extend({
    hint: z.string().describe('Part of the address, to tell two people of one name apart.'),
    ticketType: z.string().nullable().describe('Its name.'),
    payment: z.object({ due: count, currency: z.string(), paidAtDoor: z.boolean() }).nullable(),
  });

export const doorApi = {
  checkIns: resource('/api/events/:slug/check-ins', {
    GET: {
      summary: 'Search the door list',
      access: 'organiser',
      query: doorSearch,
      reply: z.object({ arrived: count, expected: count, guests: z.array(guest) }),
    },
    POST: {
      summary: 'Check a guest in',
      access: 'organiser',
      body: checkInInput,
      status: [201],
      reply: z.object({ guest }),
    },
  }),
  walkIns: resource('/api/events/:slug/walk-ins', {
    POST: {
      summary: 'Seat and check in someone who has not registered',
      access: 'organiser',
      body: party,
      status: [201],
      reply: z.object({ guest }),
    },
  }),
  checkIn: resource('/api/events/:slug/check-ins/:id', {
    PATCH: {
      summary: 'Record that a guest has paid at the door',
      access: 'organiser',
      body: doorPaymentInput,
      reply: z.object({ guest }),
    },
    DELETE: { summary: 'Undo a check-in', access: 'organiser' },
  }),
};
