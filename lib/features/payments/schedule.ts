import type { Payment, Refund } from '@/lib/features/registrations/payment';
import type { Registration } from '@/lib/features/registrations/schema';
import { DAY, HOUR, MINUTE } from '@/lib/platform/time/clock-time';

const ageOf = (time: Date) => Date.now() - time.getTime();

/** The longer something has stayed as it is, the less often the provider is asked about it. */
const askAgainAt = (since: Date, least: number, most: number) =>
  Date.now() + Math.min(Math.max(ageOf(since) / 10, least), most);

export const isWithProvider = ({ method, status }: Refund) =>
  method === 'card' && (status === 'owed' || status === 'pending');

/** Two days before a transfer is due, or halfway through a shorter hold. Null if none is to come. */
export function reminderTime({ method, heldAt, dueAt, reminded }: Payment): number | null {
  if (method !== 'transfer' || reminded || !heldAt || !dueAt) return null;
  const length = dueAt.getTime() - heldAt.getTime();
  return length > DAY ? dueAt.getTime() - Math.min(2 * DAY, length / 2) : null;
}

/** When there is next something to do about a payment, going by nothing but what is stored. */
export function nextCheck(payment: Payment, status: Registration['status']): Date | null {
  const { checkout, charges, refunds, repayment, notices, dueAt } = payment;
  if (repayment || notices.length > 0 || charges.some(({ unanswered }) => unanswered))
    return new Date();

  const times = refunds.filter(isWithProvider).map(({ at }) => askAgainAt(at, MINUTE / 2, HOUR));
  if (checkout) times.push(askAgainAt(checkout.openedAt, MINUTE / 6, 10 * MINUTE));
  if (status === 'awaiting_payment' && dueAt) {
    // An overdue hold with a checkout waits for the provider's word.
    if (!checkout || ageOf(dueAt) < 0) times.push(reminderTime(payment) ?? dueAt.getTime());
  }
  return times.length > 0 ? new Date(Math.min(...times)) : null;
}
