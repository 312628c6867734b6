import type Stripe from 'stripe';
import { newId } from '@/lib/platform/db/ids';
import { HOUR, MINUTE } from '@/lib/platform/time/clock-time';
import { fromStripeAmount, toStripeAmount } from './amounts';
import { isStripeFailure, StripeFailure, type AskStripe } from './client';

export type CheckoutState =
  | { state: 'open' }
  | { state: 'expired' }
  | { state: 'paid'; paymentId: string; amount: number; currency: string };

export interface Order {
  title: string;
  reference: string;
  amount: number;
  currency: string;
  email: string;
  locale: string;
  /** Where the buyer goes afterwards, whether they have paid or not. */
  returnUrl: string;
  dueAt: Date;
  metadata: Record<string, string>;
}

/** Stripe refuses a language that Checkout lacks, so for any other it follows the browser. */
const languages =
  'bg cs da de el en es et fi fr hr hu id it ja ko lt lv ms mt nb nl pl pt ro ru sk sl sv th tr vi zh';

/** Stripe allows 30 minutes to 24 hours by its own clock, so each end has a margin. */
function expiryFor(dueAt: Date): number {
  const life = Math.min(Math.max(dueAt.getTime() - Date.now(), 32 * MINUTE), 23.5 * HOUR);
  return Math.ceil((Date.now() + life) / 1000);
}

/**
 * Each call is a new attempt, since an idempotency key would replay a failure. That cannot charge
 * twice: nobody can reach a session whose address was never handed out.
 */
export async function openCheckout(ask: AskStripe, order: Order) {
  const { title, reference, amount, currency, email, locale, returnUrl, metadata } = order;
  const price_data = {
    currency: currency.toLowerCase(),
    unit_amount: toStripeAmount(amount, currency),
    product_data: { name: title },
  };
  const parameters: Stripe.Checkout.SessionCreateParams = {
    mode: 'payment',
    // A bank debit can take two weeks to fail, and no seat waits that long.
    payment_method_types: ['card'],
    line_items: [{ quantity: 1, price_data }],
    // The buyer is charged the amount on the ticket, in the ticket's currency.
    adaptive_pricing: { enabled: false },
    // An address that Stripe finds invalid would fail the session, while without one it asks.
    ...(/^[\w.+-]+@[a-z\d.-]+\.[a-z]{2,}$/i.test(email) && { customer_email: email }),
    locale: languages.split(' ').includes(locale) ? locale : 'auto',
    success_url: returnUrl,
    cancel_url: returnUrl,
    expires_at: expiryFor(order.dueAt),
    client_reference_id: reference,
    metadata,
    payment_intent_data: { description: `${reference} ${title}`, metadata },
  };
  const { id, url } = await ask((stripe) =>
    stripe.checkout.sessions.create(parameters, { idempotencyKey: newId() }),
  );
  if (!url) throw new StripeFailure('broken');
  return { id, url };
}

/** A session that is complete but not yet paid counts as open: it neither seats nor frees. */
export function stateOf(session: Stripe.Checkout.Session): CheckoutState {
  const { status, payment_status, payment_intent: payment, amount_total } = session;
  const currency = session.currency?.toUpperCase();
  if (payment_status !== 'paid' || !payment || !currency || amount_total === null)
    return { state: status === 'expired' ? 'expired' : 'open' };
  const paymentId = typeof payment === 'string' ? payment : payment.id;
  return { state: 'paid', paymentId, amount: fromStripeAmount(amount_total, currency), currency };
}

export async function readCheckout(ask: AskStripe, id: string): Promise<CheckoutState> {
  return stateOf(await ask((stripe) => stripe.checkout.sessions.retrieve(id)));
}

/** Only an open session can be expired, so a refusal may mean that it has just been paid. */
export async function closeCheckout(ask: AskStripe, id: string): Promise<CheckoutState> {
  try {
    return stateOf(await ask((stripe) => stripe.checkout.sessions.expire(id)));
  } catch (error) {
    if (!isStripeFailure(error, 'refused')) throw error;
    return readCheckout(ask, id);
  }
}
