import { z } from 'zod';
import { paymentMethods } from '@/lib/features/events/payment-options';
import { refundStatuses } from '@/lib/features/registrations/payment';
import { newEventInput } from '@/lib/features/series/schema';

// What several replies are promised to hold. They may hold more.

export const instant = z.iso.datetime();
export const count = z.int().min(0);
export const nextCursor = z.string().nullable();
export const acknowledged = z.object({ status: z.string() });

export const error = z.object({
  error: z.object({
    code: z.string(),
    message: z.string(),
    fields: z.record(z.string(), z.string()).optional(),
  }),
});

export const event = newEventInput.extend({
  slug: z.string(),
  seriesId: z.string().nullable().describe('The same for all dates of a series.'),
  cancelReason: z.string().nullable(),
  source: z
    .object({ name: z.string(), url: z.string() })
    .nullable()
    .describe('The subscribed calendar that it comes from.'),
  allDay: z.boolean(),
  startsAt: instant,
  endsAt: instant,
  startDate: z.iso.date(),
  endDate: z.iso.date().describe('Inclusive.'),
  online: z.boolean().describe('Only organisers and confirmed attendees also get `onlineUrl`.'),
  hasPrivateLocation: z.boolean().describe('The same goes for `privateLocation`.'),
  revision: count,
});

const payment = z.object({
  amount: count.describe('The party’s price, in the currency’s minor unit like every amount.'),
  currency: z.string(),
  method: z.enum(paymentMethods),
  reference: z.string(),
  dueAt: instant.nullable().describe('Until when the seats are held unpaid.'),
  discountCode: z.string().nullable(),
  due: count.describe('Still to be paid.'),
  paid: count,
  refunded: count,
  owed: count.describe('Promised back, but not yet returned.'),
  refundable: count.describe('`paid`, less `refunded` and `owed`.'),
  refunds: z.array(
    z.object({
      id: z.string(),
      amount: count,
      method: z.enum(paymentMethods),
      status: z.enum(refundStatuses),
      at: instant,
    }),
  ),
});
export const ownPayment = payment.extend({
  url: z.string().optional().describe('Where to pay by card.'),
});

export const registrationStatus = z
  .string()
  .describe('Such as confirmed, waitlisted, pending, awaiting_payment, expired or cancelled.');
export const registration = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  status: registrationStatus,
  guests: count,
  ticketType: z.string().nullable(),
  answers: z.record(z.string(), z.union([z.string(), z.boolean(), z.array(z.string())])),
  asked: z.record(z.string(), z.string()).describe('How each question read when it was answered.'),
  payment: payment.nullable().describe('Null for a free ticket.'),
  checkedInAt: instant.nullable(),
  createdAt: instant,
});
