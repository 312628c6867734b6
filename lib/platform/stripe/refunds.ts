import { createHash } from 'node:crypto';
import type Stripe from 'stripe';
import { fitsStripe, toStripeAmount } from './amounts';
import { isStripeFailure, StripeFailure, type AskStripe } from './client';

export type RefundState = 'pending' | 'done' | 'failed';

export interface RefundOrder {
  /** Ours. At most one refund with this id ever succeeds. */
  id: string;
  /** Stays the same until the refund has failed, and someone asks for it anew. */
  key: string;
  paymentId: string;
  amount: number;
  currency: string;
  metadata: Record<string, string>;
}

/** After this many of Stripe's own failures, a refund waits a day for the keys to be forgotten. */
const MAX_ATTEMPTS = 10;

export function refundStateOf({ status }: Stripe.Refund): RefundState {
  if (status === 'succeeded') return 'done';
  return status === 'failed' || status === 'canceled' ? 'failed' : 'pending';
}

async function findRefund(ask: AskStripe, { id, key, paymentId }: RefundOrder) {
  const { data } = await ask((stripe) =>
    stripe.refunds.list({ payment_intent: paymentId, limit: 100 }),
  );
  const ours = data.filter(({ metadata }) => metadata?.refundId === id);
  return (
    ours.find((refund) => refundStateOf(refund) !== 'failed') ??
    ours.find(({ metadata }) => metadata?.attempt === key)
  );
}

function createRefund(ask: AskStripe, order: RefundOrder, attempt: number) {
  const { id, key, paymentId, amount, currency } = order;
  const parameters = {
    payment_intent: paymentId,
    amount: toStripeAmount(amount, currency),
    metadata: { ...order.metadata, refundId: id, attempt: key },
  };
  // An organiser's script can name a refund, but a header holds only 255 plain characters.
  const idempotencyKey = createHash('sha256').update(`${key}:${attempt}`).digest('hex');
  return ask((stripe) => stripe.refunds.create(parameters, { idempotencyKey }));
}

/**
 * Sends a refund unless Stripe already has it, and says how it stands. Safe to repeat at any time:
 *
 *     look for it ── create it under key:0 ── a replayed 500 ── look again ── key:1 ── …
 *
 * A request whose answer was lost keeps its key. Only a replayed failure shows that an attempt is
 * over, and even that may have made the refund, which is why each attempt looks first.
 */
export async function sendRefund(ask: AskStripe, order: RefundOrder): Promise<RefundState> {
  if (!fitsStripe(order.amount, order.currency)) return 'failed';
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    try {
      const found = await findRefund(ask, order);
      return refundStateOf(found ?? (await createRefund(ask, order, attempt)));
    } catch (error) {
      if (!isStripeFailure(error, 'replayed', 'refused', 'missing', 'forbidden')) throw error;
      // The owner has returned the whole payment in Stripe's dashboard.
      if (error.code === 'charge_already_refunded') return 'done';
      if (error.kind !== 'replayed') return 'failed';
    }
  }
  throw new StripeFailure('broken');
}
