import { z } from 'zod';
import { payingInput, releaseInput } from '@/lib/features/payments/schema';
import { scopeQuery } from '@/lib/features/series/schema';
import { resource } from '@/lib/platform/http/resource';
import { party, registering } from './registrations';
import { count, ownPayment } from './shapes';

const access = 'organiser';

export const paymentsApi = {
  quotes: resource('/api/events/:slug/quotes', {
    POST: {
      summary: 'Ask what a party would pay',
      body: party.omit({ name: true }).extend(registering.pick({ discountCode: true }).shape),
      reply: z.object({
        quote: z.object({ amount: count, currency: z.string().nullable(), discount: count }),
      }),
    },
  }),
  paying: resource('/api/tickets/:token/payment', {
    POST: {
      summary: 'Set out to pay, or choose another way to',
      body: payingInput,
      reply: z.object({ payment: ownPayment.nullable() }),
    },
  }),
  refunds: resource('/api/events/:slug/refunds', {
    POST: {
      summary: 'Refund everyone who has paid for a cancelled event',
      access,
      query: scopeQuery,
      reply: z.object({ cancelled: count }),
    },
  }),
  release: resource('/api/events/:slug/holds/release', {
    POST: {
      summary: 'Release the seats that are held unpaid',
      access,
      body: releaseInput,
      reply: z.object({ released: count }),
    },
  }),
};
