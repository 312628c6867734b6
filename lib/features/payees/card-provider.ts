import { settings } from '@/lib/platform/config/settings';
import { countUses } from '@/lib/platform/http/rate-limit';
import { limits } from '@/lib/platform/http/rate-limits';
import { Refusal } from '@/lib/platform/http/refusal';
import { log } from '@/lib/platform/log/log';
import {
  closeCheckout,
  openCheckout,
  readCheckout,
  type CheckoutState,
  type Order,
} from '@/lib/platform/stripe/checkout';
import { isStripeFailure } from '@/lib/platform/stripe/client';
import { sendRefund, type RefundOrder, type RefundState } from '@/lib/platform/stripe/refunds';
import { stripeOf } from './stripe-access';

type ForRegistration<T> = Omit<T, 'metadata'> & { registrationId: string };

/** Keeps no state. Amounts are in ISO minor units, and every method throws in an outage. */
export interface CardProvider {
  /** Makes a new session each time, so only the address of a stored one may be handed out. */
  open(order: ForRegistration<Order> & { eventId: string }): Promise<{ id: string; url: string }>;
  ask(id: string): Promise<CheckoutState>;
  /** Expires it if it is still open, and says how it ended. */
  close(id: string): Promise<CheckoutState>;
  /** Sends it unless it has been sent, so this is also how to ask about it. */
  refund(order: ForRegistration<RefundOrder>): Promise<RefundState>;
}

function explainToBuyer(error: unknown): never {
  if (!isStripeFailure(error)) throw error;
  log().warn({ error }, 'Stripe opened no checkout');
  throw isStripeFailure(error, 'broken', 'replayed')
    ? new Refusal(503, 'card_unavailable')
    : new Refusal(409, 'card_not_possible');
}

/** Stripe limits each account's requests, and one buyer who keeps reloading must not use them up. */
async function unlessAskedTooOften(id: string, read: () => Promise<CheckoutState>) {
  // Nothing is concluded from an open checkout, except to ask again later.
  return (await countUses(limits.askStripe, id)) > 0 ? ({ state: 'open' } as const) : read();
}

/** Null if the owner has no Stripe key that can be read. */
export async function cardProviderOf(ownerId: string): Promise<CardProvider | null> {
  const ask = await stripeOf(ownerId);
  if (!ask) return null;
  // One Stripe account may serve several sites, and a shop besides.
  const turnout = settings().siteUrl;
  return {
    open: ({ registrationId, eventId, ...order }) =>
      openCheckout(ask, { ...order, metadata: { turnout, registrationId, eventId } }).catch(
        explainToBuyer,
      ),
    ask: (id) => unlessAskedTooOften(id, () => readCheckout(ask, id)),
    close: (id) => unlessAskedTooOften(id, () => closeCheckout(ask, id)),
    refund: ({ registrationId, ...order }) =>
      sendRefund(ask, { ...order, metadata: { turnout, registrationId } }),
  };
}
