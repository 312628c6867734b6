import { z } from 'zod';
import { line, optional, paging } from '@/lib/platform/http/fields';
import { statuses } from '@/lib/features/events/seat-counter';
import { moneyActions, moneyDetails } from '@/lib/features/payments/schema';

export const attendeeSearch = paging.extend({
  q: optional(line(254)),
  status: optional(z.enum([...statuses, 'checked-in'])),
  ticketType: optional(line(80)),
  format: z.enum(['json', 'csv']).default('json'),
  /** For the CSV. Excel expects semicolons where the decimal mark is a comma. */
  separator: z.enum(['comma', 'semicolon']).default('comma'),
});
export type AttendeeSearch = z.output<typeof attendeeSearch>;

/** Approving gives a seat if there is one, or else a place on the waitlist. It takes back a decline. */
export const decisionInput = moneyDetails.extend({
  action: z.enum(['approve', 'decline', 'cancel', ...moneyActions]),
});
