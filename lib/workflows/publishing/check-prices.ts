import { hasPrices } from '@/lib/features/events/payment-options';
import type { EventDocument, EventInput } from '@/lib/features/events/schema';
import { methodsOf } from '@/lib/features/payees/queries';
import { activeStatuses, registrations } from '@/lib/features/registrations/schema';
import { invalidField } from '@/lib/platform/http/refusal';

/** Refuses prices that nobody could pay. A method that the event already has is not asked about. */
export async function checkPrices(input: EventInput, ownerId: string, before?: EventInput) {
  const backwards = input.ticketTypes.findIndex(
    ({ saleOpens, saleCloses }) => saleOpens && saleCloses && saleCloses <= saleOpens,
  );
  if (backwards >= 0)
    throw invalidField(`ticketTypes.${backwards}.saleCloses`, 'sale_closes_before_opening');
  if (!hasPrices(input)) return;
  if (!input.currency) throw invalidField('currency', 'currency_needed');
  if (input.paymentMethods.length === 0) throw invalidField('paymentMethods', 'method_needed');

  const known = before && hasPrices(before) ? before.paymentMethods : [];
  const added = input.paymentMethods.filter((method) => !known.includes(method));
  const setUp = added.length > 0 ? await methodsOf(ownerId) : [];
  const method = added.find((each) => !setUp.includes(each));
  if (method) throw invalidField('paymentMethods', 'method_not_set_up', { method });
}

/** An event's amounts have to add up, so they are all in one currency. */
export async function refuseNewCurrency(before: EventDocument, { currency }: EventInput) {
  if (!before.currency || currency === before.currency) return;
  const priced = await registrations.findOne({
    eventId: before._id,
    payment: { $exists: true },
    $or: [
      { status: { $in: activeStatuses } },
      { 'payment.checkout.id': { $exists: true } },
      { 'payment.charges': { $elemMatch: { amount: { $gt: 0 } } } },
    ],
  });
  if (priced) throw invalidField('currency', 'currency_fixed', { currency: before.currency });
}
