import { Select } from '@/components/ui/fields';
import type { PaymentMethod } from '@/lib/features/events/payment-options';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** How someone whom the organiser adds is to pay. They can always be asked at the door. */
export function StaffPaymentField({ methods }: { methods: PaymentMethod[] }) {
  const t = useMessages('takings');
  return (
    <Select name="paymentMethod" label={t('staffMethod')}>
      {[...new Set(['door' as const, ...methods])].map((method) => (
        <option key={method} value={method}>
          {t(method)}
        </option>
      ))}
      <option value="none">{t('complimentary')}</option>
    </Select>
  );
}
