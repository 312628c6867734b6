import { z } from 'zod';
import { attendeeSearch } from '@/lib/features/attendees/schema';
import { paymentMethods } from '@/lib/features/events/payment-options';
import { resource } from '@/lib/platform/http/resource';
import { count } from './shapes';

const sums = z.object({ received: count, refunded: count, net: count });

export const takingsApi = {
  takings: resource('/api/events/:slug/payments', {
    GET: {
      summary: 'Total the money as JSON, or list each payment and refund as CSV',
      access: 'organiser',
      query: attendeeSearch.pick({ format: true, separator: true }),
      reply: z.object({
        currency: z.string().nullable(),
        total: sums.extend({
          due: count.describe('From those who have a seat and have not paid.'),
          owed: count.describe('Refunds that are not finished. It is still part of `net`.'),
          refundable: count.describe('What refunding everyone would give back.'),
        }),
        byType: z.array(sums.extend({ id: z.string(), name: z.string(), seats: count })),
        byMethod: z.array(sums.extend({ method: z.enum(paymentMethods) })),
      }),
    },
  }),
};
