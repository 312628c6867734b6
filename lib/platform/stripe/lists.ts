import type Stripe from 'stripe';
import { readCheckout, stateOf } from './checkout';
import { isStripeFailure, type AskStripe } from './client';
import { refundStateOf } from './refunds';

const madeSince = (since: Date) => ({
  created: { gte: Math.floor(since.getTime() / 1000) },
  limit: 100,
});

/** Reads every page, and keeps only what `pick` makes of each item. */
async function collect<T, Kept>(list: Stripe.ApiListPromise<T>, pick: (item: T) => Kept | null) {
  const kept: Kept[] = [];
  for await (const item of list) {
    const picked = pick(item);
    if (picked) kept.push(picked);
  }
  return kept;
}

/** The paid sessions opened since then, including whatever else the account sells through Checkout. */
export function paidCheckoutsSince(ask: AskStripe, since: Date) {
  return ask((stripe) =>
    collect(
      stripe.checkout.sessions.list({ status: 'complete', ...madeSince(since) }),
      (session) => {
        const checkout = stateOf(session);
        return checkout.state === 'paid' ? { ...checkout, metadata: session.metadata ?? {} } : null;
      },
    ),
  );
}

/** The metadata of each refund that was sent since then and has failed. */
export function failedRefundsSince(ask: AskStripe, since: Date) {
  return ask((stripe) =>
    collect(stripe.refunds.list(madeSince(since)), (refund) =>
      refundStateOf(refund) === 'failed' ? refund.metadata : null,
    ),
  );
}

/**
 * Whether a new key can see what was sold with the old one. Reading the account itself would need
 * another permission, and would not tell its test mode from its live one.
 */
export async function seesSameCheckouts(old: AskStripe, next: AskStripe): Promise<boolean> {
  const [latest] = (await old((stripe) => stripe.checkout.sessions.list({ limit: 1 }))).data;
  try {
    if (latest) await readCheckout(next, latest.id);
    return true;
  } catch (error) {
    if (isStripeFailure(error, 'missing')) return false;
    throw error;
  }
}
