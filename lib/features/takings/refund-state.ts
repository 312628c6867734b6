import type { Payment, Refund } from '@/lib/features/registrations/payment';

/** As people see it: a card refund that is still to be sent needs nobody, and so is `pending`. */
const stateOf = ({ status, method }: Refund) =>
  status === 'owed' && method === 'card' ? 'pending' : status;

/** The amount in each state. */
export function refundsByState({ refunds }: Payment) {
  const amounts = { owed: 0, pending: 0, failed: 0, done: 0 };
  for (const refund of refunds) amounts[stateOf(refund)] += refund.amount;
  return amounts;
}
