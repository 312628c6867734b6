import type { EventDocument } from '@/lib/features/events/schema';
import { owedOf } from '@/lib/features/registrations/payment';
import { registrations } from '@/lib/features/registrations/schema';
import { refundsByState } from './refund-state';

const SHOWN = 100;

const outstandingAt = ({ _id: eventId }: EventDocument) => ({
  eventId,
  'payment.outstanding': true,
});

export const countOutstanding = (event: EventDocument) =>
  registrations.countDocuments(outstandingAt(event));

/** Registrations with a refund that is not finished, each in the state that most needs someone. */
export async function listOutstanding(event: EventDocument) {
  const found = await registrations.find(outstandingAt(event), { limit: SHOWN }).toArray();
  return found.flatMap(({ _id: id, name, email, payment }) => {
    if (!payment) return [];
    const amounts = refundsByState(payment);
    const state = (['failed', 'owed'] as const).find((one) => amounts[one] > 0) ?? 'pending';
    const { reference, method } = payment;
    return { id, name, email, reference, method, amount: owedOf(payment), state } as const;
  });
}
export type Outstanding = Awaited<ReturnType<typeof listOutstanding>>[number];
