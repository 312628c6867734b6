import type Stripe from 'stripe';
import { settings } from '@/lib/platform/config/settings';

/** Loaded on first use, so that a site without cards never pays for it. */
export const loadSdk = async () => (await import('stripe')).default;

/**
 * - `key`: Stripe does not know the key, or there is none.
 * - `forbidden`: the key is restricted, and lacks a permission.
 * - `missing`: the key's account has no such object.
 * - `refused`: the request was wrong, and nothing has happened.
 * - `broken`: no answer, or Stripe failed. The request may or may not have been carried out.
 * - `replayed`: Stripe failed earlier under this idempotency key, and only says so again.
 */
type Kind = 'key' | 'forbidden' | 'missing' | 'refused' | 'broken' | 'replayed';

/** Stands in for the SDK's errors, whose messages quote parts of the key and of the request. */
export class StripeFailure extends Error {
  override name = 'StripeFailure';

  constructor(
    readonly kind: Kind,
    /** Stripe's own code, such as `amount_too_small`. */
    readonly code: string = kind,
  ) {
    super(code);
  }
}

export function isStripeFailure(error: unknown, ...kinds: Kind[]): error is StripeFailure {
  const { name, kind } = Object(error) as StripeFailure;
  return name === 'StripeFailure' && (kinds.length === 0 || kinds.includes(kind));
}

function kindOf({ statusCode = 0, code, headers }: Stripe.errors.StripeError): Kind {
  if (statusCode >= 500 && headers?.['idempotent-replayed'] === 'true') return 'replayed';
  if (code === 'rate_limit') return 'broken';
  const kinds: Record<number, Kind> = {
    400: 'refused',
    401: 'key',
    402: 'refused',
    403: 'forbidden',
    404: 'missing',
  };
  return kinds[statusCode] ?? 'broken';
}

/** Makes requests with one key. Whatever goes wrong at Stripe is thrown as a `StripeFailure`. */
export type AskStripe = <T>(request: (stripe: Stripe) => Promise<T>) => Promise<T>;

export function stripeWith(key: string): AskStripe {
  return async (request) => {
    const Sdk = await loadSdk();
    const { protocol, hostname, port } = new URL(settings().stripeApiUrl);
    const secure = protocol === 'https:';
    const stripe = new Sdk(key, {
      protocol: secure ? 'https' : 'http',
      host: hostname.replace(/^\[|\]$/g, ''),
      port: port || (secure ? 443 : 80),
      // A buyer may be waiting. The jobs and the Pay button try again instead.
      timeout: 10_000,
      maxNetworkRetries: 0,
      telemetry: false,
    });
    try {
      return await request(stripe);
    } catch (error) {
      if (!(error instanceof Sdk.errors.StripeError)) throw error;
      throw new StripeFailure(kindOf(error), error.code);
    }
  };
}

/** Throws unless the key may read what Turnout works with. Creates nothing. */
export async function tryKey(ask: AskStripe): Promise<void> {
  await ask((stripe) => stripe.checkout.sessions.list({ limit: 1 }));
  await ask((stripe) => stripe.refunds.list({ limit: 1 }));
}
