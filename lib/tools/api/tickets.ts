import { z } from 'zod';
import { confirmationInput } from '@/lib/features/registrations/input';
import { addressInput } from '@/lib/platform/http/fields';
import { resource } from '@/lib/platform/http/resource';
import { changes } from './registrations';
import { acknowledged, event, registration } from './shapes';

const ticket = z.object({ registration: registration.extend({ token: z.string() }), event });

export const ticketsApi = {
  all: resource('/api/tickets', {
    POST: {
      summary: 'Mail an address its tickets',
      body: addressInput,
      status: [202],
      reply: acknowledged,
    },
  }),
  one: resource('/api/tickets/:token', {
    GET: { summary: 'Read a ticket', reply: ticket },
    PATCH: {
      summary: 'Change the name, guests, ticket type or answers',
      body: changes,
      reply: ticket,
    },
    DELETE: { summary: 'Cancel a registration', reply: ticket },
  }),
  confirmation: resource('/api/tickets/:token/confirmation', {
    POST: {
      summary: 'Confirm the email address, which replaces the token',
      body: confirmationInput,
      reply: ticket,
    },
  }),
  calendar: resource('/api/tickets/:token/calendar', {
    GET: {
      summary: 'The event for a calendar, with its private address once confirmed',
      reply: 'text/calendar',
    },
  }),
  data: resource('/api/tickets/:token/data', { DELETE: { summary: 'Erase your registration' } }),
};
