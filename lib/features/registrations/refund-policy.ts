import type { EventDocument } from '@/lib/features/events/schema';
import { HOUR } from '@/lib/platform/time/clock-time';
import { refundableOf, type Payment } from './payment';
import type { Registration } from './schema';

/** Suspending its owner hides a cancelled event as a draft, but its money is still to go back. */
export const isCalledOff = ({ status, takenDown }: EventDocument) =>
  status === 'cancelled' || (status === 'draft' && takenDown === 'cancelled');

/** Until when cancelling brings the money back, or null if it never does. */
export function refundDeadline(event: EventDocument, payment: Payment): Date | null {
  const promised = [event, payment].map(({ refundUntilHours }) => refundUntilHours ?? Infinity);
  const hours = payment.boughtFor === event.startDate ? Math.min(...promised) : 0;
  return hours === Infinity ? null : new Date(event.startsAt.getTime() - hours * HOUR);
}

export function refundsCancelling(event: EventDocument, payment: Payment): boolean {
  const deadline = refundDeadline(event, payment);
  return isCalledOff(event) || (deadline !== null && new Date() < deadline);
}

/** What the holder gets back by cancelling now. */
export function refundOnCancel(event: EventDocument, { payment }: Registration): number {
  return payment && refundsCancelling(event, payment) ? refundableOf(payment) : 0;
}
