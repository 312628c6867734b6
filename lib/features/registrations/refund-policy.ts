import type { EventDocument } from '@/lib/features/events/schema';
import { HOUR } from '@/lib/platform/time/clock-time';
import { refundableOf, type Payment } from './payment';
import type { Registration } from './schema';

/** Until when cancelling brings the money back, or null if it never does. */
export function refundDeadline(event: EventDocument, { boughtFor }: Payment): Date | null {
  const hours = boughtFor === event.startDate ? event.refundUntilHours : 0;
  return hours === null ? null : new Date(event.startsAt.getTime() - hours * HOUR);
}

/** What the holder gets back by cancelling now. */
export function refundOnCancel(event: EventDocument, { payment }: Registration): number {
  if (!payment) return 0;
  const deadline = refundDeadline(event, payment);
  const isInTime = deadline !== null && new Date() < deadline;
  return isInTime || event.status === 'cancelled' ? refundableOf(payment) : 0;
}
