import { regionOf, type Locale } from '@/lib/platform/i18n/locales';

// An amount is a whole number of its currency's minor unit, such as cents.

/** From ISO 4217. `Intl` says what is customary to show, which for HUF or IDR is something else. */
const unusualDigits = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

export const minorDigits = (currency: string) =>
  Number(Object.entries(unusualDigits).find(([, codes]) => codes.includes(currency))?.[0] ?? 2);

export const currencies = () => Intl.supportedValuesOf('currency');

/** As a field or a file takes it: `1250` euro cents are `12.50`. */
export function toDecimal(amount: number, currency: string): string {
  const digits = minorDigits(currency);
  return (amount / 10 ** digits).toFixed(digits);
}

/** Takes a point or a comma. Null if the text is no amount, or is finer than the minor unit. */
export function fromDecimal(text: string, currency: string): number | null {
  const digits = minorDigits(currency);
  const [, whole, fraction = ''] = /^(\d+)(?:[.,](\d+))?$/.exec(text.trim()) ?? [];
  return whole && fraction.length <= digits ? Number(whole + fraction.padEnd(digits, '0')) : null;
}

/** `asPrice` writes a round amount as a poster would, without its zeros. */
export function formatMoney(
  amount: number,
  currency: string,
  locale: Locale,
  { asPrice = false } = {},
): string {
  const digits = minorDigits(currency);
  const value = amount / 10 ** digits;
  const whenRound = asPrice ? { minimumFractionDigits: 0 } : {};
  const fraction = Number.isInteger(value) ? whenRound : { minimumFractionDigits: digits };
  return value.toLocaleString(regionOf(locale), { style: 'currency', currency, ...fraction });
}
