import { Input } from '@/components/ui/fields';
import type { Attendee } from '@/lib/features/registrations/public-registration';
import { RequestError } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { fromDecimal, toDecimal } from '@/lib/platform/i18n/money';
import { useMoney } from './use-money';

export type AttendeePayment = NonNullable<Attendee['payment']>;

/** Starts at everything that can still be refunded. */
export function RefundAmount({ payment: { currency, refundable } }: { payment: AttendeePayment }) {
  const t = useMessages('takings');
  const money = useMoney(currency);
  return (
    <Input
      key={refundable}
      name="amount"
      inputMode="decimal"
      autoComplete="off"
      label={t('refundAmount', { currency })}
      hint={t('refundAmountHint', { amount: money(refundable) })}
      defaultValue={toDecimal(refundable, currency)}
      required
    />
  );
}

/** Reads that field in minor units, if the form has it. What is no amount is refused in the form. */
export function useRefundAmount(payment: AttendeePayment | null) {
  const t = useMessages('takings');
  return ({ amount: typed }: Record<string, string>) => {
    if (!payment || typed === undefined) return undefined;
    const amount = fromDecimal(typed, payment.currency);
    if (amount !== null) return amount;
    const message = t('notAnAmount', { example: toDecimal(payment.refundable, payment.currency) });
    throw new RequestError({ code: 'invalid_amount', message, fields: { amount: message } });
  };
}
