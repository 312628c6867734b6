import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { Confirm } from '@/components/ui/confirm';
import type { Attendee } from '@/lib/features/registrations/public-registration';
import { send } from '@/lib/platform/browser/request';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { RefundAmount, useRefundAmount, type AttendeePayment } from './refund-amount';
import { useMoney } from './use-money';

interface Props {
  attendee: Attendee;
  payment: AttendeePayment;
}

export function PaymentBadge({ attendee, payment }: Props) {
  const t = useMessages('takings');
  const money = useMoney(payment.currency);
  const { due, paid, refunded, owed, refunds } = payment;
  if (refunds.some(({ status }) => status === 'failed'))
    return <Badge tone="bad">{t('state.failed')}</Badge>;
  if (due > 0 && attendee.status === 'confirmed')
    return <Badge tone="warning">{t('badgeDue', { amount: money(due) })}</Badge>;
  if (paid === 0 || owed > 0) return null;
  if (refunded === 0) return <Badge tone="good">{t('badgePaid')}</Badge>;
  return <Badge>{t(refunded < paid ? 'badgePartly' : 'refunded')}</Badge>;
}

export function PaymentLine({ payment }: Pick<Props, 'payment'>) {
  const t = useMessages('takings');
  const money = useMoney(payment.currency);
  const { amount, method, reference, discountCode, refunded, owed } = payment;
  return [
    money(amount),
    amount > 0 && t(method),
    reference,
    discountCode && t('lineCode', { code: discountCode }),
    refunded > 0 && t('lineRefunded', { amount: money(refunded) }),
    owed > 0 && t('lineOwed', { amount: money(owed) }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function PaymentActions(props: Props & { api: string; onChange(): Promise<unknown> }) {
  const { attendee, payment, api, onChange } = props;
  const t = useMessages('takings');
  const money = useMoney(payment.currency);
  const amountIn = useRefundAmount(payment);
  const act = (body: object) => send('PATCH', api, body).then(onChange);
  const { name, status } = attendee;
  const { method, due, paid, refundable, refunds } = payment;
  const isSeated = status === 'confirmed' || status === 'awaiting_payment';
  const hasLapsed = status === 'expired' || status === 'cancelled';

  if (due > 0 && isSeated) {
    // Only Stripe says that a card has paid, so money that the organiser holds came another way.
    const paymentMethod = method === 'card' ? 'door' : method;
    return (
      <ActionButton
        variant={method === 'card' ? 'secondary' : 'primary'}
        action={() => act({ action: 'paid', paymentMethod })}
      >
        {t(method === 'card' ? 'markPaidInCash' : 'markPaid')}
      </ActionButton>
    );
  }
  if (hasLapsed && method === 'transfer' && paid === 0 && payment.amount > 0) {
    return (
      <Confirm
        calm
        action={api}
        label={t('paidLate')}
        warning={t('paidLateWarning', { name, status, amount: money(payment.amount) })}
        confirmLabel={t('paidLateConfirm')}
        onSubmit={() => act({ action: 'paid' })}
      />
    );
  }
  if (refundable === 0) return null;

  // The id follows from the number of earlier refunds, so sending the same form twice refunds once.
  const refundId = `${attendee.id}-${refunds.length + 1}`;
  return (
    <Confirm
      key={refundId}
      calm
      action={api}
      label={t('refund')}
      warning={t('refundWarning', { method, name, seated: isSeated ? 'yes' : 'no' })}
      confirmLabel={t('refundConfirm', { method })}
      onSubmit={({ fields }) => act({ action: 'refund', amount: amountIn(fields), refundId })}
      aside={
        method !== 'card' &&
        refunds.length === 0 && (
          <ActionButton variant="quiet" action={() => act({ action: 'unpaid' })}>
            {t('markUnpaid')}
          </ActionButton>
        )
      }
    >
      <RefundAmount payment={payment} />
    </Confirm>
  );
}
