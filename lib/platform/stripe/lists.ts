import type Stripe from 'stripe';
import { stateOf } from './checkout';
import type { AskStripe } from './client';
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

/** By when they were opened. It includes whatever else the account sells through Checkout. */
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

/** The metadata of each, by when it was sent. */
export function failedRefundsSince(ask: AskStripe, since: Date) {
  return ask((stripe) =>
    collect(stripe.refunds.list(madeSince(since)), (refund) =>
      refundStateOf(refund) === 'failed' ? refund.metadata : null,
    ),
  );
}
