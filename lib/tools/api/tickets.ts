import { z } from 'zod';
import { confirmationInput } from '@/lib/features/registrations/input';
import { addressInput } from '@/lib/platform/http/fields';
import { resource } from '@/lib/platform/http/resource';
import { answers } from './registrations';
import { acknowledged, event, registration } from './shapes';

const ticket = z.object({ registration, event });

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
    PATCH: { summary: 'Change the answers', body: z.object({ answers }), reply: ticket },
    DELETE: { summary: 'Cancel a registration', reply: ticket },
  }),
  confirmation: resource('/api/tickets/:token/confirmation', {
    POST: { summary: 'Confirm the email address', body: confirmationInput, reply: ticket },
  }),
  data: resource('/api/tickets/:token/data', { DELETE: { summary: 'Erase your registration' } }),
};
