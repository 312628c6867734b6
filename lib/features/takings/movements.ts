import type { EventDocument } from '@/lib/features/events/schema';
import type { Payment } from '@/lib/features/registrations/payment';
import { registrations } from '@/lib/features/registrations/schema';
import { batchesById } from '@/lib/platform/db/paging';

/**
 * The money that has really moved, oldest first. The totals, the CSV and the receipt all count
 * these, which is why they agree.
 */
export function movementsOf({ charges, refunds }: Payment) {
  return [
    ...charges.map(({ at, method, amount }) => ({ at, method, received: amount, refunded: 0 })),
    ...refunds
      .filter(({ status }) => status === 'done')
      .map(({ at, method, amount }) => ({ at, method, received: 0, refunded: amount })),
  ].sort((a, b) => a.at.getTime() - b.at.getTime());
}

/** Every registration that has a price, whatever has become of it, erased ones included. */
export async function* pricedRegistrations({ _id: eventId }: EventDocument) {
  for await (const batch of batchesById(registrations, { eventId, payment: { $exists: true } })) {
    for (const registration of batch)
      if (registration.payment) yield { registration, payment: registration.payment };
  }
}
