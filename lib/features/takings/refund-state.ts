import { refundableOf, type Payment, type Refund } from '@/lib/features/registrations/payment';

/** As people see it: a card refund that is still to be sent needs nobody, and so is `pending`. */
const stateOf = ({ status, method }: Pick<Refund, 'status' | 'method'>) =>
  status === 'owed' && method === 'card' ? 'pending' : status;

/** The amount in each state, and in all that are not `done`. */
export function refundsByState(payment: Payment) {
  const { refunds, repayment, method } = payment;
  const amounts = { owed: 0, pending: 0, failed: 0, done: 0 };
  for (const refund of refunds) amounts[stateOf(refund)] += refund.amount;
  // What has just been decided is owed at once, although the job has yet to make a refund of it.
  if (repayment)
    amounts[stateOf({ status: 'owed', method })] += Math.max(
      refundableOf(payment) - repayment.keep,
      0,
    );
  return { ...amounts, unfinished: amounts.owed + amounts.pending + amounts.failed };
}
