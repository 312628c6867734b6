import { fromStripeAmount, toStripeAmount, whyNotChargeable } from './amounts';

test.each([
  ['EUR', '12.50', 1250, 1250],
  ['JPY', '500', 500, 500],
  ['XOF', '500', 500, 500],
  ['HUF', '500.00', 50_000, 50_000],
  ['IDR', '50000.00', 5_000_000, 5_000_000],
  ['COP', '5000.00', 500_000, 500_000],
  ['ISK', '500', 500, 50_000],
  ['UGX', '5000', 5000, 500_000],
  ['MGA', '5000.00', 500_000, 5000],
  ['KWD', '5.120', 5120, 5120],
])('%s %s is %d here and %d at Stripe', (currency, _, ours, theirs) => {
  expect(toStripeAmount(ours, currency)).toBe(theirs);
  expect(fromStripeAmount(theirs, currency)).toBe(ours);
  expect(whyNotChargeable(ours, currency)).toBeNull();
});

test.each(Object.entries({ USD: 50, EUR: 50, CHF: 50, GBP: 30, JPY: 50, HUF: 17_500, ISK: 1 }))(
  'the least charge in %s is %d',
  (currency, minimum) => {
    expect(whyNotChargeable(minimum, currency)).toBeNull();
    expect(whyNotChargeable(minimum - 1, currency)).toEqual({ reason: 'minimum', minimum });
  },
);

test.each(['BHD', 'JOD', 'KWD', 'OMR', 'TND', 'MGA'])(
  'an amount in %s that Stripe cannot write is refused, not rounded',
  (currency) => expect(whyNotChargeable(512_345, currency)).toEqual({ reason: 'decimals' }),
);
