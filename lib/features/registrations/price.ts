import type { DiscountCode } from '@/lib/features/events/payment-options';
import type { EventDocument } from '@/lib/features/events/schema';
import { invalidField } from '@/lib/platform/http/refusal';
import type { Price } from './payment';
import type { Needs } from './room';

export const typeOf = ({ ticketTypes }: EventDocument, id: string) =>
  ticketTypes.find((type) => type.id === id);

export const discountFor = ({ discountCodes }: EventDocument, code?: string) =>
  discountCodes.find((discount) => discount.code === code);

/** A percentage is taken off the party's total, and rounded in the buyer's favour. */
export function amountOf({ unitPrice, discount }: Omit<Price, 'amount'>, size: number): number {
  const full = unitPrice * size;
  const off = discount?.amount ?? Math.ceil((full * (discount?.percent ?? 0)) / 100);
  return Math.max(full - off, 0);
}

const termsOf = ({ code, percent, amount }: DiscountCode) => ({ code, percent, amount });

/** What a new party would pay, or null for a free ticket. */
export function priceOf(event: EventDocument, needs: Needs, code?: string): Price | null {
  const unitPrice = typeOf(event, needs.ticketType)?.price;
  if (!unitPrice || !event.currency) return null;
  const discount = discountFor(event, code);
  if (code && !discount) throw invalidField('discountCode', 'discount_unknown');
  const terms = {
    currency: event.currency,
    unitPrice,
    discount: discount ? termsOf(discount) : null,
  };
  return { ...terms, amount: amountOf(terms, needs.size) };
}
