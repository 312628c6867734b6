// Turnout counts in a currency's ISO 4217 minor unit. Stripe mostly does too, but neither always
// agrees with `Intl`, which gives no decimals to HUF, IDR and COP.

/** Stripe's units for one of ours: it writes ISK and UGX with two decimals, and MGA with none. */
const scales: Record<string, [stripe: number, iso: number]> = {
  ISK: [100, 1],
  UGX: [100, 1],
  MGA: [1, 100],
};

/** Stripe takes only multiples of these. Of three decimals, the last must be 0. */
const steps: Record<string, number> = { BHD: 10, JOD: 10, KWD: 10, OMR: 10, TND: 10, MGA: 100 };

/** For other currencies it depends on the day's exchange rate, so Stripe is left to refuse. */
// prettier-ignore
const minimums: Record<string, number> = {
  AED: 200, AUD: 50, BRL: 50, CAD: 50, CHF: 50, CZK: 1500, DKK: 250, EUR: 50, GBP: 30, HKD: 400,
  HUF: 17_500, INR: 50, JPY: 50, KRW: 50, MXN: 1000, MYR: 200, NOK: 300, NZD: 50, PLN: 200,
  RON: 200, SEK: 300, SGD: 50, THB: 1000, USD: 50,
};

export function toStripeAmount(amount: number, currency: string): number {
  const [stripe, iso] = scales[currency] ?? [1, 1];
  return (amount * stripe) / iso;
}

export function fromStripeAmount(amount: number, currency: string): number {
  const [stripe, iso] = scales[currency] ?? [1, 1];
  return (amount * iso) / stripe;
}

/** Whether Stripe can express the amount at all, as a charge or as a refund. */
export const fitsStripe = (amount: number, currency: string) =>
  amount % (steps[currency] ?? 1) === 0;

export function whyNotChargeable(
  amount: number,
  currency: string,
): { reason: 'minimum'; minimum: number } | { reason: 'decimals' } | null {
  const minimum = minimums[currency] ?? 1;
  if (amount < minimum) return { reason: 'minimum', minimum };
  return fitsStripe(amount, currency) ? null : { reason: 'decimals' };
}
