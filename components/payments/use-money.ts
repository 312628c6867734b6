import { useLocale } from '@/lib/platform/i18n/hooks';
import { formatMoney } from '@/lib/platform/i18n/money';

export function useMoney(currency: string) {
  const locale = useLocale();
  return (amount: number) => formatMoney(amount, currency, locale);
}
