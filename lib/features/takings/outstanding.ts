import type { EventDocument } from '@/lib/features/events/schema';
import { refundableOf } from '@/lib/features/registrations/payment';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { isActive } from '@/lib/features/registrations/schema';
import { pricedRegistrations } from './movements';
import { refundsByState } from './refund-state';

const SHOWN = 100;
const byUrgency = ['failed', 'owed', 'pending'] as const;

/** The registrations with a refund that is not finished: how many, and the most urgent of them. */
export async function listOutstanding(event: EventDocument) {
  const found = [];
  for await (const { registration, payment } of pricedRegistrations(event)) {
    const amounts = refundsByState(payment);
    const state = byUrgency.find((one) => amounts[one] > 0);
    const { _id: id, name, email } = registration;
    const { reference, method } = payment;
    if (state)
      found.push({ id, name, email, reference, method, amount: amounts.unfinished, state });
  }
  found.sort((a, b) => byUrgency.indexOf(a.state) - byUrgency.indexOf(b.state));
  return { refunds: found.slice(0, SHOWN), count: found.length };
}
export type Outstanding = Awaited<ReturnType<typeof listOutstanding>>;

/**
 * What waits for an organiser: the `refundable` money of a cancelled event, and the number of
 * parties `toRepay`. A card refund that is on its way waits for nobody.
 */
export async function refundsToDo(event: EventDocument) {
  if (!event.currency) return null;
  const toDo = { currency: event.currency, refundable: 0, toRepay: 0 };
  for await (const { registration, payment } of pricedRegistrations(event)) {
    const { owed, failed } = refundsByState(payment);
    if (owed + failed > 0) toDo.toRepay++;
    if (isCalledOff(event) && isActive(registration.status))
      toDo.refundable += refundableOf(payment);
  }
  return toDo;
}
export type RefundsToDo = Awaited<ReturnType<typeof refundsToDo>>;
