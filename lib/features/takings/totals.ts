import { paymentMethods } from '@/lib/features/events/payment-options';
import type { EventDocument } from '@/lib/features/events/schema';
import { dueOf, refundableOf } from '@/lib/features/registrations/payment';
import { ticketTypeName } from '@/lib/features/registrations/public-registration';
import { isCalledOff } from '@/lib/features/registrations/refund-policy';
import { holdsSeats, isActive } from '@/lib/features/registrations/schema';
import { movementsOf, pricedRegistrations } from './movements';
import { refundsByState } from './refund-state';

const zeroSums = () => ({ received: 0, refunded: 0, net: 0 });
export type Sums = ReturnType<typeof zeroSums>;

/** What an event has taken, in minor units. The types add up to the total, and so do the methods. */
export async function totalsOf(event: EventDocument) {
  const total = { ...zeroSums(), due: 0, owed: 0, refundable: 0 };
  const byMethod = paymentMethods.map((method) => ({ method, ...zeroSums() }));
  const byType = event.ticketTypes
    .filter(({ price }) => price > 0)
    .map(({ id, name }) => ({ id, name, seats: 0, ...zeroSums() }));

  for await (const { registration, payment } of pricedRegistrations(event)) {
    const { status, size, ticketType: id } = registration;
    let type = byType.find((known) => known.id === id);
    if (!type) {
      type = { id, name: ticketTypeName(event, registration) ?? '', seats: 0, ...zeroSums() };
      byType.push(type);
    }

    const isSeated = holdsSeats(status);
    if (isSeated) type.seats += size;
    if (isSeated && !isCalledOff(event)) total.due += dueOf(payment);
    if (isActive(status)) total.refundable += refundableOf(payment);
    total.owed += refundsByState(payment).unfinished;

    for (const { method, received, refunded } of movementsOf(payment)) {
      for (const sums of [total, type, ...byMethod.filter((row) => row.method === method)]) {
        sums.received += received;
        sums.refunded += refunded;
        sums.net += received - refunded;
      }
    }
  }
  return {
    currency: event.currency,
    total,
    byType,
    byMethod: byMethod.filter(
      ({ method, received }) => received > 0 || event.paymentMethods.includes(method),
    ),
  };
}
export type Totals = Awaited<ReturnType<typeof totalsOf>>;
