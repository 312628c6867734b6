import { formatMoney, fromDecimal, toDecimal } from './money';

test.each([
  [1250, 'EUR', '12.50', '12,50 €'],
  [1250, 'JPY', '1250', '1.250 ¥'],
  [1250, 'HUF', '12.50', '12,50 HUF'],
  [1250, 'KWD', '1.250', '1,250 KWD'],
])(
  '%d of %s is %s in ISO’s decimals, whatever is customary',
  (amount, currency, decimal, shown) => {
    expect(toDecimal(amount, currency)).toBe(decimal);
    expect(fromDecimal(decimal.replace('.', ','), currency)).toBe(amount);
    expect(formatMoney(amount, currency, 'de').replace(/\s/g, ' ')).toBe(shown);
  },
);

test.each(['1.005', '-1', '1e3', '1,000.00', ''])('“%s” is no amount of euros', (text) => {
  expect(fromDecimal(text, 'EUR')).toBeNull();
});
