import type { EventDocument } from '@/lib/features/events/schema';
import { pricedRegistrations } from './movements';
import { refundsByState } from './refund-state';
import { totalsOf } from './totals';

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

/** What is still to be given back: `unfinished` refunds, and what a cancelled event `holds`. */
export async function refundsToDo(event: EventDocument) {
  const { status, currency } = event;
  if (!currency) return null;
  const holds = status === 'cancelled' ? (await totalsOf(event)).total.refundable : 0;
  return { currency, holds, unfinished: (await listOutstanding(event)).count };
}
export type RefundsToDo = Awaited<ReturnType<typeof refundsToDo>>;
