import { z } from 'zod';
import { eventLimits } from '@/lib/features/events/limits';
import { paymentMethods } from '@/lib/features/events/payment-options';
import { blankAs, line, optional, ticked, wholeNumber } from '@/lib/platform/http/fields';

export const payingInput = z.object({
  paymentMethod: optional(z.enum(paymentMethods)).describe(
    'Another way to pay than the one chosen so far.',
  ),
});

export const moneyActions = ['paid', 'unpaid', 'refund', 'repaid', 'retry_refund'] as const;

/** What an organiser's action on a registration can say about its money. */
export const moneyDetails = z.object({
  paymentMethod: optional(z.enum(['door', 'transfer'])).describe(
    'With `paid`: how the money came.',
  ),
  amount: blankAs(
    undefined,
    wholeNumber(0, eventLimits.price * (eventLimits.guests + 1)).optional(),
  ).describe('With `refund`, `cancel` or `decline`: how much goes back. By default, everything.'),
  refundId: optional(line(255)).describe(
    'Makes a partial `refund` safe to repeat. An Idempotency-Key does the same.',
  ),
});
export type MoneyDetails = z.output<typeof moneyDetails>;

export const releaseInput = z.object({
  since: optional(z.iso.datetime({ offset: true })).describe(
    'Only those who registered from then on.',
  ),
  waiting: ticked.describe(
    'Also cancels those who wait for seats that they would have to pay for.',
  ),
});
export type ReleaseInput = z.output<typeof releaseInput>;
