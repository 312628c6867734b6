import type { Guest } from '@/lib/features/door/schema';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { formatMoney } from '@/lib/platform/i18n/money';

/** What to collect from a party that has seats, in words, or null. */
export function useAmountDue({ status, payment }: Guest): string | null {
  const locale = useLocale();
  const isSeated = status === 'confirmed' || status === 'awaiting_payment';
  return isSeated && payment?.due ? formatMoney(payment.due, payment.currency, locale) : null;
}
